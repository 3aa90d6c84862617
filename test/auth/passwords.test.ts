import { password } from "@backlot/auth";
import type { App } from "@backlot/core";
import { beforeAll, expect, it } from "vitest";
import { usePostgres } from "../core/connectors.js";
import { addUser, asSystem, office, PASSWORD, type Site, site } from "./site.js";

const { place } = usePostgres();
const NEW = "a new sample password";
let app: App<typeof office>;
let host: Site;
let token: string;
beforeAll(async () => {
  app = await office.open(await place());
  await addUser(app, "ann", { roles: ["ADMIN"] });
  host = await site(app);
  token = await host.tokenOf("ann");
});

const ask = (method, path, body = undefined) => host.send(method, path, { token, body });
async function storedHash(id) {
  let hash = "";
  await app.migrate(
    "users",
    (item) => {
      hash = item.password;
    },
    { ids: [id] },
  );
  return hash;
}

it("stores a salted hash with its parameters, which no route gives or filters by", async () => {
  const hash = await storedHash("ann");
  expect(hash).toMatch(/^\$scrypt\$ln=14,r=8,p=5\$.{22}\$.{43}$/);
  for (const path of ["/ann", "/ann/_history", "?_fields=password", "?_q=scrypt", "/ann?_view=any"])
    expect((await ask("GET", `/office/users${path}`)).text).not.toMatch(/scrypt|sample password/);
  expect((await ask("GET", "/office/users?password.$contains=scrypt")).body.result ?? []).toEqual([]);
  expect(JSON.stringify(await asSystem(() => app.users.load("ann")))).not.toContain("password");
});

it("keeps the password when the item is sent back or restored", async () => {
  const hash = await storedHash("ann");
  const { body } = await ask("GET", "/office/users/ann");
  expect((await ask("PUT", "/office/users/ann", { ...body, roles: ["ADMIN", "MORE"] })).status).toBe(200);
  expect((await ask("POST", "/office/users/ann/_history/1/restore")).status).toBe(200);
  expect(await storedHash("ann")).toBe(hash);
});

it("takes text that looks like a hash as a password", async () => {
  const hash = await storedHash("ann");
  await ask("POST", "/office/users", { login: "copy", password: hash });
  expect((await host.login("copy", PASSWORD)).status).toBe(401);
  expect((await host.login("copy", hash)).status).toBe(200);
});

it("lets an administrator set another's without the old one, in any Unicode composition", async () => {
  await addUser(app, "bob", { password: null });
  expect((await ask("PUT", "/office/users/bob", { password: "r\u00e9sum\u00e9 2026" })).status).toBe(200);
  expect((await host.login("bob", "re\u0301sume\u0301 2026")).status).toBe(200);
  const probe = await ask("PUT", "/office/users/bob", { password: { current: "a guess", new: NEW } });
  expect(probe.body.message).toContain("only to change your own");
});

it.each([
  ["short", "password", "must have at least 8 characters"],
  ["x".repeat(1025), "password", "must have at most 1024 characters"],
  [12345678, "password", "must be a string"],
  [NEW, "password", expect.stringContaining('send the old one too: { "current"')],
  [null, "password", "is your own, so you cannot clear it"],
  [{ new: NEW }, "password.current", "is required"],
  [{ current: "wrong", new: NEW }, "password.current", "is not your password"],
  [{ current: PASSWORD, new: "short" }, "password.new", "must have at least 8 characters"],
])("refuses change %# of one's own", async (value, path, message) => {
  const { body } = await ask("PUT", "/office/users/ann", { password: value });
  expect(body.issues).toEqual([{ path, message }]);
  expect((await host.me(token)).status).toBe(200);
});

it("needs the old one in a PATCH too, and then ends the token", async () => {
  const patch = (value) => ask("PATCH", "/office/users/ann", { op: "replace", path: "/password", value });
  expect((await patch(NEW)).status).toBe(400);
  expect((await patch({ current: PASSWORD, new: NEW })).status).toBe(200);
  expect((await host.me(token)).status).toBe(401);
  token = (await host.login("ann", NEW)).body.token;
});

it("renews the token and the cookie at /me/password", async () => {
  const wrong = await ask("POST", "/me/password", { current: PASSWORD, new: PASSWORD });
  expect(wrong).toMatchObject({ status: 400, body: { issues: [{ path: "current" }] } });
  const { body, headers } = await ask("POST", "/me/password", { current: NEW, new: PASSWORD });
  expect(headers["set-cookie"][0]).toContain(`jwt_token=${body.token};`);
  expect([(await host.me(token)).status, (await host.me(body.token)).status]).toEqual([401, 200]);
});

it("takes a rule of the model's own, and no option that would see the hash", () => {
  const issues = [];
  password({ min: 2, check: (text) => /\d/.test(text) || "needs a digit" }).parse("abc", "password", issues);
  expect(issues).toEqual([{ path: "password", message: "needs a digit" }]);
  expect(() => password({ default: "the same for all" })).toThrow(/default: is not an option/);
  expect(() => password({ min: 0 })).toThrow(/min: and max/);
});
