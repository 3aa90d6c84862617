import type { Page } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { type Answer, PASSWORD, startHost, type TestHost, type Visitor } from "../support/host.js";
import { openPage, type PageOptions } from "./browser.js";

/** A tenant or the public scope, with an admin who sets up and checks what the browser works on. */
export interface Scope {
  origin: string;
  /** That of every user. */
  password: string;
  /** Gives a token. */
  signIn(login: string, password: string): Promise<string>;
  /** Opens a screen of the admin UI, signed in as the admin or as `login`. */
  open(path: string, options?: PageOptions & { login?: string }): Promise<Page>;
  create(collection: string, values: object): Promise<{ _id: string }>;
  importCsv(collection: string, lines: string[]): Promise<unknown>;
  read(path: string): Promise<unknown>;
}

async function accepted(asked: Promise<Answer>) {
  const { status, body } = await asked;
  if (status !== 200) throw new Error(`${status}: ${JSON.stringify(body)}`);
  return body;
}

function scopeOf(host: TestHost, domain: string, app: string, admin: Visitor): Scope {
  const origin = `http://${domain}:${host.port}`;
  const signIn: Scope["signIn"] = async (login, password) =>
    (await accepted(host.at(domain).post("/login", { login, password }))).token;
  return {
    origin,
    password: PASSWORD,
    signIn,
    async open(path, { login, ...options } = {}) {
      const token = login ? await signIn(login, PASSWORD) : admin.token;
      return openPage(`${origin}/admin${path}`, { ...options, token });
    },
    create: (collection, values) => accepted(admin.post(`/${app}/${collection}`, values)),
    importCsv: (collection, lines) =>
      accepted(
        admin.send("POST", `/${app}/${collection}/_import`, lines.join("\n"), { "content-type": "text/csv" }),
      ),
    read: (path) => accepted(admin.get(`/${app}/${path}`)),
  };
}

/** Runs a host for the tests of this suite. */
export function useSite() {
  let host: TestHost;
  beforeAll(async () => {
    host = await startHost();
  });
  afterAll(() => host?.stop());
  return {
    async createTenant(name: string, app: string): Promise<Scope> {
      await host.tenancy.tenants.create({ name, app });
      return scopeOf(host, `${name}.localhost`, app, await host.signIn(name));
    },
    platform: async (): Promise<Scope> => scopeOf(host, "localhost", "platform", await host.signIn("public")),
  };
}
