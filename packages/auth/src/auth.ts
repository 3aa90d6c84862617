import { type App, AuthenticationError, type User } from "@backlot/core";
import type { Plugin } from "@backlot/http";
import { type Exchange, type Route, readFlag, refuseOtherKeys } from "@backlot/http/internal";
import type { Request } from "express";
import { changePassword } from "./change-password.js";
import { type AuthOptions, settingsOf } from "./options.js";
import { realmOf } from "./realm.js";
import type { Account } from "./session/accounts.js";
import { clearCookie, cookieTokens, requireOwnOrigin, setCookie } from "./session/cookie.js";
import { Tokens } from "./session/tokens.js";
import { Users } from "./session/users.js";
import { SignIn } from "./sign-in.js";

const BEARER = /^Bearer +/i;

function describeUser({ user, query }: Exchange): unknown {
  refuseOtherKeys(query, ["_optional"]);
  if (user.signedIn) return { _id: user._id, login: user.login, roles: user.roles };
  if (query.some(([key, value]) => readFlag(key, value))) return null;
  throw new AuthenticationError("Sign in first");
}

/** Sign-in for `routes`: `/login`, `/logout`, `/me` and `/me/password`. One serves every tenant and app. */
export function auth(options: AuthOptions): Plugin {
  const settings = settingsOf(options);
  const { secret, tokenSeconds, throttle, origins } = settings;
  const tokens = new Tokens(secret, tokenSeconds);
  const users = new Users(settings, tokens);
  const signIn = new SignIn(tokens, throttle);

  function authenticate(req: Request, app: App): Promise<User | undefined> | undefined {
    const realm = realmOf(app);
    const { authorization = "" } = req.headers;
    const isBearer = BEARER.test(authorization);
    for (const token of isBearer ? [authorization.replace(BEARER, "")] : cookieTokens(req)) {
      const claims = tokens.read(token, realm);
      if (!claims) continue;
      if (!isBearer) requireOwnOrigin(req, origins);
      return users.of(app, claims);
    }
    return undefined;
  }

  function grant({ app, req, res }: Exchange, account: Account): unknown {
    const realm = realmOf(app);
    const token = tokens.issue(realm, account);
    users.forget(realm, account.id);
    setCookie(req, res, token, tokenSeconds);
    return { login: "ok", token };
  }

  const routes: Route[] = [
    {
      method: "POST",
      path: "/login",
      open: true,
      async handle(exchange) {
        const { app, req } = exchange;
        requireOwnOrigin(req, origins);
        return grant(exchange, await signIn.prove(app, await exchange.body(), req.ip));
      },
    },
    {
      method: "POST",
      path: "/logout",
      open: true,
      handle({ req, res }) {
        requireOwnOrigin(req, origins);
        clearCookie(req, res);
        return { logout: "ok" };
      },
    },
    { method: "GET", path: "/me", open: true, handle: describeUser },
    {
      method: "POST",
      path: "/me/password",
      handle: async (exchange) =>
        grant(exchange, await changePassword(exchange.app, exchange.user, await exchange.body())),
    },
  ];
  return { routes, authenticate };
}
