import { auth, password } from "@backlot/auth";
import { type App, backoffice, collection, field, memory } from "@backlot/core";
import { beforeAll, describe, expect, it } from "vitest";
import { addUser, asSystem, desks, office, PASSWORD, SECRET, type Site, site, users } from "./site.js";

let app: App<typeof office>;
let host: Site;
let signedIn: Awaited<ReturnType<Site["login"]>>;
let cookie: string;
beforeAll(async () => {
  app = await office.open(memory());
  await addUser(app, "ann", { roles: ["ADMIN"] });
  host = await site(app, { origins: ["https://shop.example"] });
  signedIn = await host.login("ann");
  cookie = `jwt_token=${signedIn.body.token}`;
});

describe("signing in", () => {
  it("gives a token that works as a bearer and as a cookie", async () => {
    expect(signedIn.body).toEqual({ login: "ok", token: expect.any(String) });
    const ann = { _id: "ann", login: "ann", roles: ["ADMIN"] };
    expect((await host.me(signedIn.body.token)).body).toEqual(ann);
    expect((await host.me(null, { cookie: `a=b; jwt_token=planted; ${cookie}` })).body).toEqual(ann);
  });

  it("is needed for every route, unless /me is asked as optional", async () => {
    for (const path of ["/me", "/office/desks", "/office/_meta"])
      expect((await host.send("GET", path)).body.error).toBe("AuthenticationError");
    expect((await host.send("POST", "/me/password", { body: {} })).status).toBe(401);
    expect(await host.send("GET", "/me?_optional=true", { token: "bad" })).toMatchObject({
      status: 200,
      body: null,
    });
  });

  it("answers an unknown login, and a user with no password, as it does a wrong password", async () => {
    await addUser(app, "unset", { password: null });
    const answers = await Promise.all([
      host.login("ann", "wrong"),
      host.login("nobody"),
      host.login("unset", ""),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 401]);
    expect(new Set(answers.map(({ text }) => text)).size).toBe(1);
    expect(answers[0].headers["set-cookie"]).toBeUndefined();
  });

  it.each([
    [{ login: "ann" }, "password"],
    [{ login: { $ne: "" }, password: PASSWORD }, "login"],
    [{ login: "ann\0", password: PASSWORD }, "login"],
    [{ login: "ann", password: `${PASSWORD}\0` }, "password"],
    [{ login: "ann", password: "x".repeat(1025) }, "password"],
    [[], ""],
  ])("names the bad field of body %#", async (body, path) => {
    expect(await host.send("POST", "/login", { body })).toMatchObject({
      status: 400,
      body: { issues: [{ path }] },
    });
  });
});

describe("the cookie", () => {
  it("is HttpOnly, SameSite and host-only, and Secure over TLS", async () => {
    const [plain] = signedIn.headers["set-cookie"];
    expect(plain).toMatch(
      /^jwt_token=[\w.-]+; Max-Age=43200; Path=\/; Expires=[^;]+; HttpOnly; SameSite=Lax$/,
    );
    const { headers } = await host.login("ann", PASSWORD, { "x-forwarded-proto": "https" });
    expect(headers["set-cookie"][0]).toContain("; Secure");
  });

  it("is cleared by /logout", async () => {
    const { headers } = await host.send("POST", "/logout", { headers: { cookie } });
    expect(headers["set-cookie"][0]).toMatch(/^jwt_token=; Path=\/; Expires=Thu, 01 Jan 1970/);
  });

  it.each([
    [{}, 200],
    [{ "sec-fetch-site": "same-origin" }, 200],
    [{ origin: "http://acme.localhost:3000" }, 200],
    [{ origin: "https://shop.example", "sec-fetch-site": "cross-site" }, 200],
    [{ origin: "http://globex.localhost:3000" }, 403],
    [{ origin: "http://acme.localhost:3001" }, 403],
    [{ origin: "http://acme.localhost:3000", "x-forwarded-proto": "https" }, 403],
    [{ origin: "null" }, 403],
    [{ "sec-fetch-site": "same-site" }, 403],
    [{ "sec-fetch-site": "cross-site" }, 403],
  ])("with %j, writes and signs out with %i", async (given, status) => {
    const headers = { cookie, host: "ACME.localhost:3000", ...given };
    const before = await app.desks.count();
    expect((await host.send("POST", "/office/desks", { headers, body: {} })).status).toBe(status);
    expect((await app.desks.count()) - before).toBe(status === 200 ? 1 : 0);
    expect((await host.send("POST", "/logout", { headers })).status).toBe(status);
    expect((await host.send("GET", "/me", { headers })).status).toBe(200);
  });

  it("is not given to another origin, which may still use a bearer token", async () => {
    const headers = { origin: "http://globex.localhost" };
    expect((await host.login("ann", PASSWORD, headers)).status).toBe(403);
    const { token } = signedIn.body;
    expect((await host.send("POST", "/office/desks", { headers, token, body: {} })).status).toBe(200);
  });
});

describe("other collections", () => {
  const customers = collection("customers", {
    login: field.email(),
    access: field.dict({ key: password({ rights: { modify: true } }) }),
  }).rights({ create: true, modify: true, delete: true });

  it("sign in too, but never as an older user whose id or login they copy", async () => {
    const shop = await backoffice("shop", [customers, users, desks]).open(memory());
    const other = await site(shop, { user: (_item, { collection: from }) => ({ roles: [from] }) });
    await addUser(shop, "ann@example.com");
    const access = { key: "another password" };
    await shop.customers.create({ login: "bob@example.com", access });
    await shop.customers.create({ _id: "ann@example.com", login: "eve@example.com", access });
    await shop.customers.create({ login: "ann@example.com" });

    const { token } = (await other.login("bob@example.com", access.key)).body;
    expect((await other.me(token)).body.roles).toEqual(["customers"]);
    expect((await other.login("eve@example.com", access.key)).status).toBe(401);
    expect((await other.me(await other.tokenOf("ann@example.com"))).body.roles).toEqual(["users"]);
    expect(await asSystem(() => shop.users.count())).toBe(1);
  });

  it("refuses everyone when the app has none", async () => {
    const bare = await backoffice("bare", [collection("notes", { text: field.string() })]).open(memory());
    expect((await (await site(bare)).login("ann")).status).toBe(401);
  });
});

it.each([
  [{}, /secret: is required/],
  [{ secret: SECRET, tokenSeconds: 0 }, /tokenSeconds/],
  [{ secret: SECRET, throttle: { atempts: 1 } }, /atempts: is not known/],
  [{ secret: SECRET, origins: ["*"] }, /origins/],
])("refuses the options %j", (options, message) => {
  expect(() => auth(options)).toThrow(message);
});
