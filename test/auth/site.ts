import { once } from "node:events";
import { request } from "node:http";
import { auth, password } from "@backlot/auth";
import { backoffice, collection, field, ref, runAs, system } from "@backlot/core";
import { routes } from "@backlot/http";
import express from "express";
import { afterAll } from "vitest";

export const SECRET = "a sample secret that is only for these tests";
export const PASSWORD = "sample password";

const admin = (user) => user.hasRole("ADMIN");
const adminOrSelf = (user) => admin(user) || { _id: user._id };

export const users = collection(
  "users",
  {
    login: field.string({ required: true, unique: true }),
    password: password({ rights: { modify: adminOrSelf } }),
    roles: field.list(field.string(), { rights: { modify: admin } }),
    desk: ref("desks", { reverse: "user" }),
  },
  { history: true },
).rights({ read: adminOrSelf, create: admin, modify: adminOrSelf, delete: admin });

export const desks = collection("desks", {
  name: field.string(),
  user: ref("users", { reverse: "desk" }),
});

export const office = backoffice("office", [desks, users]);

export const asSystem = (work) => runAs(system, work);

export const addUser = (app, login, more = {}) =>
  asSystem(() => app.users.create({ _id: login, login, password: PASSWORD, ...more }));

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** One host on loopback, behind a trusted proxy so that a test can say where a request comes from. */
export async function site(source, options = {}) {
  const server = express()
    .set("trust proxy", "loopback")
    .use(routes(source, { plugins: [auth({ secret: SECRET, ...options })] }))
    .listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  const { port } = server.address();

  async function send(method, path, { body, token, headers } = {}) {
    const all = { ...(token && { authorization: `Bearer ${token}` }), ...headers };
    const sent = request({ host: "127.0.0.1", port, method, path, headers: all });
    const [response] = await once(sent.end(JSON.stringify(body)), "response");
    const text = Buffer.concat(await response.toArray()).toString();
    return { status: response.statusCode, headers: response.headers, text, body: JSON.parse(text) };
  }
  const login = (name, given = PASSWORD, headers = {}) =>
    send("POST", "/login", { body: { login: name, password: given }, headers });
  return {
    port,
    send,
    login,
    tokenOf: async (name, headers = {}) => (await login(name, PASSWORD, headers)).body.token,
    me: (token, headers = {}) => send("GET", "/me", { token, headers }),
  };
}

export type Site = Awaited<ReturnType<typeof site>>;
