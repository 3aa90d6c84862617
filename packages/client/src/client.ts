import type { AnyBackoffice } from "@backlot/core";
import { type ClientOptions, Connection, type Step } from "./connection.js";
import { itemsOf } from "./items.js";
import { type Options, stepsOf } from "./steps.js";
import type { Client } from "./types/client.js";

const APP_URL = /^((?:https?:\/\/[^/?#]+)?(?:\/[^/?#]+)*)(\/[A-Za-z][\w-]*)\/?$/i;

/** Adds each collection as a property. Only the types know their names, so any other name is taken for one. */
function withCollections<Own extends { collection(name: string): object }>(own: Own): Own {
  return new Proxy(own, {
    // With a `then` it could not be returned from an async function.
    get: (target, key) =>
      typeof key === "symbol" || key in target || key === "then" || key === "toJSON"
        ? Reflect.get(target, key)
        : target.collection(key),
  });
}

/** A client for the app at an address: `client<typeof library>("https://acme.example.com/library")`. */
export function client<B extends AnyBackoffice = AnyBackoffice>(
  url: string | URL,
  options: ClientOptions = {},
): Client<B> {
  const [, root = "", app] = APP_URL.exec(String(url)) ?? [];
  if (!app)
    throw new TypeError("The address must end in the app's name, as https://acme.example.com/library does");
  const connection = new Connection(root, options);

  async function obtainToken(path: string, body: object, signal: AbortSignal | undefined): Promise<string> {
    const { token } = await connection.ask<{ token: string }>({ method: "POST", path, body, signal });
    connection.token = token;
    return token;
  }

  const own = {
    get token() {
      return connection.token;
    },
    collection: (name: string) => itemsOf(connection, app, name),

    signIn: (login: string, password: string, { signal }: Options = {}) =>
      obtainToken("/login", { login, password }, signal),

    async signOut({ signal }: Options = {}) {
      connection.token = undefined;
      await connection.ask({ method: "POST", path: "/logout", signal });
    },

    me: ({ signal }: Options = {}) => connection.ask({ method: "GET", path: "/me?_optional=true", signal }),

    changePassword: (current: string, next: string, { signal }: Options = {}) =>
      obtainToken("/me/password", { current, new: next }, signal),

    describe: ({ signal }: Options = {}) => connection.ask({ method: "GET", path: `${app}/_meta`, signal }),

    async batch(plan: (batch: object) => readonly Step[], { signal }: Options = {}) {
      const steps = plan(withCollections({ collection: stepsOf }));
      const body = steps.map(({ method, path, body, version }) => ({
        method,
        path,
        body,
        if_match: version,
      }));
      return connection.ask({ method: "POST", path: `${app}/_batch`, body, signal });
    },
  };
  return withCollections(own) as unknown as Client<B>;
}
