import { password } from "@backlot/auth";
import {
  backoffice,
  collection,
  currentTenant,
  currentUser,
  field,
  memory,
  ref,
  refs,
  runAs,
  system,
} from "@backlot/core";
import { bind, Resource, scopeOf, withContext } from "@backlot/core/internal";
import { expect, it } from "vitest";

const someone = { _id: "1", login: "someone", roles: ["ADMIN"], team: "blue" };
const guarded = (read) =>
  backoffice("desk", [collection("notes", { owner: field.string() }).rights({ read })]);

it("runs as anonymous until told otherwise, and keeps a user's own properties", async () => {
  expect(currentUser()).toMatchObject({ signedIn: false, roles: [] });
  await runAs(someone, async () => {
    await new Promise((resolve) => setTimeout(resolve));
    const user = currentUser();
    expect([user.team, user.hasRole("ADMIN"), user.hasRole(["X", "ADMIN"]), user.hasRole("ADM")]).toEqual([
      "blue",
      true,
      true,
      false,
    ]);
  });
});

it("skips rights for system alone, and not for a user who looks like it", async () => {
  const app = await guarded(false).open(memory());
  expect(await runAs(system, () => app.notes.count())).toBe(0);
  await expect(runAs({ ...system }, () => app.notes.count())).rejects.toMatchObject({ name: "RightsError" });
});

it("takes a user for anonymous in every tenant but their own", async () => {
  const seen = [];
  const desk = guarded((user) => seen.push([currentTenant()?.name, user.login, currentUser().login]) > 0);
  const [a, b] = [
    { id: "1", name: "a" },
    { id: "2", name: "b" },
  ];
  const apps = [a, b, null].map((tenant) => bind(desk, memory(), { tenant }));
  await withContext({ tenant: a }, () =>
    runAs(someone, () => Promise.all(apps.map((app) => app.notes.count()))),
  );
  expect(seen).toEqual([
    ["a", "someone", "someone"],
    ["b", "anonymous", "anonymous"],
    [undefined, "anonymous", "anonymous"],
  ]);
});

it.each([
  ["an undefined in a filter", (user) => ({ owner: user.missing })],
  ["an undefined operand", (user) => ({ owner: { $in: [user.missing] } })],
  ["an unknown field", () => ({ nope: 1 })],
  ["nothing", () => undefined],
  ["a promise", async () => false],
])("fails, and does not allow, when a right returns %s", async (_what, read) => {
  const app = await guarded(read).open(memory());
  await expect(app.notes.select()).rejects.toMatchObject({ name: "ModelError" });
});

it("refuses a misspelt or undefined right, and an unguarded collection that users sign in from", () => {
  expect(() => collection("notes", {}).rights({ update: false })).toThrow("update: is not known");
  expect(() => field.string({ right: { read: false } })).toThrow("right: is not known");
  expect(() => guarded(undefined)).toThrow("notes.read");
  const users = collection("users", {
    login: field.string(),
    password: password(),
    roles: field.list(field.string()),
  });
  expect(() => backoffice("desk", [users.rights({ create: false })])).toThrow(
    /modify right.*delete right.*users.password.*users.roles/s,
  );
});

it("changes a one-to-many link under its holder's rights, and others under both fields' rights", async () => {
  const app = await backoffice("desk", [
    collection("parents", {
      name: field.string(),
      open: refs("open", { reverse: "parent" }),
      shut: refs("shut", { reverse: "parent" }),
    }).rights({ modify: false }),
    collection("open", {
      parent: ref("parents", { reverse: "open" }),
      peers: refs("shut", { reverse: "peers" }),
      pals: refs("shut", { reverse: "pals" }),
    }),
    collection("shut", {
      parent: ref("parents", { reverse: "shut" }),
      peers: refs("open", { reverse: "peers" }),
      pals: refs("open", { reverse: "pals", rights: { modify: false } }),
    }).rights({ modify: false }),
  ]).open(memory());
  for (const name of ["parents", "open", "shut"]) await app.collection(name).create({ _id: "1" });
  expect((await app.parents.update("1", { open: ["1"] })).open).toEqual(["1"]);
  expect((await app.open.update("1", { peers: ["1"] })).peers).toEqual(["1"]);
  await expect(app.parents.update("1", { shut: ["1"] })).rejects.toThrow(
    "You may not modify this item of shut",
  );
  await expect(app.parents.update("1", { name: "x" })).rejects.toThrow(
    "You may not modify this item of parents",
  );
  await expect(app.open.update("1", { pals: ["1"] })).rejects.toThrow("You may not modify shut.pals");
});

it("answers a right and a wrong guess at a hidden link alike", async () => {
  const rights = { read: false };
  const app = await backoffice("desk", [
    collection("papers", {
      judge: ref("people", { rights }),
      judges: refs("people", { rights }),
      twin: ref("people", { reverse: "twin", rights }),
    }),
    collection("people", {
      listed: field.bool(),
      twin: ref("papers", { reverse: "twin" }),
    }).rights({ read: () => ({ listed: true }) }),
  ]).open(memory());
  await runAs(system, async () => {
    for (const _id of ["right", "wrong"]) await app.people.create({ _id });
    for (const _id of ["member", "stranger"]) await app.people.create({ _id, listed: true });
    await app.papers.create({ _id: "1", judge: "right", judges: ["right", "member"], twin: "right" });
  });
  const papers = new Resource(scopeOf(app), "papers");
  for (const id of ["right", "wrong"]) {
    for (const [path, value] of Object.entries({ judge: id, twin: id, judges: [id] })) {
      await expect(papers.update("1", { [path]: value })).rejects.toThrow("refers to no item");
      const { error } = await papers.check({ path, item: { _id: "1", [path]: value } });
      expect(error).toContain("refers to no item");
    }
  }
  for (const id of ["member", "stranger"]) await papers.update("1", { judges: [id] });
  expect((await runAs(system, () => app.papers.load("1"))).judges).toEqual(["right", "member", "stranger"]);
});
