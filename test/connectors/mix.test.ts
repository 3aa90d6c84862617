import { type Connector, copy, memory, mix, shared } from "@backlot/connector";
import { rest } from "@backlot/connector-rest";
import { yaml } from "@backlot/connector-yaml";
import { type App, backoffice, collection, ref, refs } from "@backlot/core";
import { describe, expect, it, onTestFinished } from "vitest";
import { filesIn, places } from "./places.js";
import { company } from "./sample.js";

const { folder, tenant } = await places();

function files(path = folder()): Connector {
  const connector = yaml({ path });
  onTestFinished(() => connector.close());
  return connector;
}

async function contents({ users, sites }: App<typeof company>) {
  return { users: (await users.list({ page: 0 })).result, sites: (await sites.list()).result };
}

describe("mix", () => {
  it("undoes the other stores when the database fails to commit", async () => {
    const path = folder();
    const database = tenant();
    let failing = false;
    const flaky: Connector = {
      close: async () => {},
      open(layout) {
        const store = database.open(layout)([...layout.tables.values()][0] as never);
        const begin: typeof store.begin = async (options) => {
          const transaction = await store.begin(options);
          if (failing) transaction.commit = () => Promise.reject(new Error("lost the connection"));
          return transaction;
        };
        const wrapped = { ...store, begin };
        return () => wrapped;
      },
    };
    const app = await company.open(mix(flaky, { sites: files(path) }));
    await app.sites.create({ _id: "s" });
    await app.users.create({ _id: "u", site: "s", visits: ["s"] });
    const before = [await contents(app), filesIn(path)];
    failing = true;
    await expect(app.sites.delete("s")).rejects.toThrow("lost the connection");
    await expect(app.users.create({ visits: ["s"] })).rejects.toThrow("lost the connection");
    expect([await contents(app), filesIn(path)]).toEqual(before);
  });

  it.each([
    ["Postgres and YAML", () => mix(tenant(), { sites: files() })],
    ["memory and YAML", () => mix(memory(), { sites: files() })],
  ])("takes concurrent writes from both ends of a link, on %s", async (_name, connector) => {
    const app = await company.open(connector());
    await app.sites.create({ _id: "s" });
    const ids = Array.from({ length: 12 }, (_, i) => `u${i}`);
    for (const _id of ids) await app.users.create({ _id });
    await Promise.all(
      ids.flatMap((id) => [
        app.users.update(id, { visits: ["s"] }),
        app.sites.update("s", { users: { add: [id] } }),
      ]),
    );
    const site = await app.sites.load("s");
    expect([site.users, site.visitors.toSorted()]).toEqual([ids, ids.toSorted()]);
  });

  it("separates tenants only if every part does, or is declared shared", async () => {
    expect(mix(memory(), { sites: rest({ url: "http://127.0.0.1/never-asked" }) }).forTenant).toBeUndefined();
    const both = mix(memory(), { sites: shared(memory()) });
    const offices = backoffice("offices", [
      collection("users", { site: ref("sites", { reverse: "users" }) }),
      collection("sites", { users: refs("users", { reverse: "site" }) }),
    ]);
    const one = await offices.open(both.forTenant?.("one") as Connector);
    const two = await offices.open(both.forTenant?.("two") as Connector);
    await expect(company.open(both.forTenant?.("one") as Connector)).rejects.toThrow(
      /users.visits: is a many-to-many/,
    );
    await one.sites.create({ _id: "s" });
    await one.users.create({ site: "s" });
    expect([await two.sites.count(), await two.users.count(), (await two.sites.load("s")).users]).toEqual([
      1,
      0,
      [],
    ]);
  });

  it("names a collection that the backoffice does not have", async () => {
    await expect(company.open(mix(memory(), { stes: memory() }))).rejects.toThrow(
      /stes: is not a collection of company/,
    );
  });
});

describe("copy", () => {
  async function filled(connector: Connector) {
    const app = await company.open(connector);
    for (const _id of ["z", "a"]) await app.sites.create({ _id, name: _id });
    for (const _id of ["3", "1", "2"]) await app.users.create({ _id, site: "a" });
    await app.users.update("2", { visits: ["a", "z"] });
    await app.users.update("3", { visits: ["z", "a"], mentor: "2" });
    return app;
  }

  it("keeps ids, _meta, order, links and history, from store to store", async () => {
    let from = memory();
    const original = await filled(from);
    for (const to of [tenant(), files(), mix(tenant(), { users: memory() })]) {
      expect(await copy(company, { from, to })).toEqual({ users: 3, sites: 2 });
      const app = await company.open(to);
      expect(await contents(app)).toEqual(await contents(original));
      expect((await app.users.history("3")).result).toEqual((await original.users.history("3")).result);
      from = to;
    }
  });

  it("copies nothing when one item is refused", async () => {
    const from = memory();
    await filled(from);
    for (const to of [tenant(), files()]) {
      const app = await company.open(to);
      await app.users.create({ _id: "1" });
      await expect(copy(company, { from, to })).rejects.toMatchObject({ status: 409 });
      expect([await app.users.count(), await app.sites.count()]).toEqual([1, 0]);
    }
  });
});
