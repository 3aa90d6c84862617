import assert from "node:assert/strict";
import { withIds } from "../condition.js";
import { type Cases, whole } from "./bench.js";
import { books, item, tags } from "./model.js";

/** Commits, rollbacks, savepoints and isolation. */
export const transactions: Cases = {
  async "takes back every kind of write, and then refuses calls"(bench) {
    const before = await bench.storage.find(books, { where: true, select: whole(books) });
    await bench.within(async (inside, transaction) => {
      await Promise.all([
        inside.storage.insert(books, [item(books, "5")]),
        inside.set(books, withIds(["1"]), "title", "x"),
      ]);
      await inside.link(books, "tags", { 5: ["x"], 1: [] });
      await inside.storage.delete(books, ["3"]);
      assert.deepEqual([await inside.ids(books), await inside.links(tags, "books", "x")], ["1 4 2 5", "5"]);
      await transaction.rollback();
      await assert.rejects(inside.ids(books));
    });
    assert.deepEqual(await bench.storage.find(books, { where: true, select: whole(books) }), before);
    assert.equal(await bench.links(tags, "books", "x"), "3 1");
  },

  async "goes back to a savepoint, also after a refused write"(bench) {
    await bench.within(async (inside, transaction) => {
      const outer = await transaction.savepoint();
      await inside.storage.insert(tags, [item(tags, "kept")]);
      const inner = await transaction.savepoint();
      await inside.storage.insert(tags, [item(tags, "undone")]);
      await assert.rejects(inside.storage.insert(tags, [item(tags, "x")]));
      await inner.rollback();
      await outer.release();
      await transaction.commit();
    });
    assert.equal(await bench.ids(tags), "x y w kept");
  },

  async "hides a write until it commits, and from a snapshot for good"(bench) {
    const some = withIds(["x", "w", "new"]);
    await bench.within(async (snapshot) => {
      assert.equal(await snapshot.ids(tags), "x y w");
      await bench.within(async (inside, transaction) => {
        await inside.storage.insert(tags, [item(tags, "new")]);
        await inside.storage.delete(tags, ["w"]);
        assert.equal(await bench.ids(tags, some), "x w");
        await transaction.commit();
      });
      assert.equal(await bench.ids(tags, some), "x new");
      assert.equal(await snapshot.ids(tags), "x y w");
    }, true);
  },

  async "loses no update among writers that lock"(bench) {
    const where = withIds(["1"]);
    const addPage = () =>
      bench.within(async (inside, transaction) => {
        const { rows } = await inside.storage.find(books, { where, select: whole(books), lock: "change" });
        await inside.set(books, where, "pages", Number(rows[0]?.item.pages) + 1);
        await transaction.commit();
      });
    await Promise.all([addPage(), addPage(), addPage(), addPage()]);
    assert.equal((await bench.row(books, "1"))?.item.pages, 14);
  },
};
