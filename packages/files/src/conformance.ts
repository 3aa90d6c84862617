import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import type { ByteRange, FileStore } from "./stores/store.js";

/** A store to check, and the test runner to check it in. */
export interface StoreConformanceOptions {
  describe(name: string, body: () => void): unknown;
  it(name: string, body: () => Promise<void>): unknown;
  /** Gives a new, empty store. The suite asks once for each test. */
  create(): FileStore | Promise<FileStore>;
}

const KEY = "t_1/files/a";
const CHUNK = 64 * 1024;

async function* chunksOf(content: string | Buffer, failure?: Error): AsyncGenerator<Uint8Array> {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
  if (failure) throw failure;
}

async function read(store: FileStore, key: string, range?: ByteRange): Promise<Buffer | undefined> {
  const content = await store.read(key, range);
  return content && buffer(content);
}

async function keysUnder(store: FileStore, prefix: string): Promise<string[]> {
  assert.ok(store.list, "The suite needs a store that has list");
  const keys: string[] = [];
  for await (const { key } of store.list(prefix)) keys.push(key);
  return keys.sort();
}

const cases: Record<string, (store: FileStore) => Promise<void>> = {
  async "gives back what was written, empty or large"(store) {
    for (const size of [0, 1, CHUNK + 1, 9 * 1024 * 1024]) {
      const bytes = randomBytes(size);
      await store.write(`${KEY}${size}`, chunksOf(bytes));
      assert.ok((await read(store, `${KEY}${size}`))?.equals(bytes), `${size} bytes came back changed`);
    }
  },
  async "reads a range, with both its ends"(store) {
    await store.write(KEY, chunksOf("0123456789"));
    for (const [start, end, expected] of [
      [0, 0, "0"],
      [2, 4, "234"],
      [9, 9, "9"],
      [0, 9, "0123456789"],
    ] as const)
      assert.equal(String(await read(store, KEY, { start, end })), expected);
  },
  async "gives undefined for a key that holds nothing"(store) {
    assert.equal(await store.read(KEY), undefined);
    assert.equal(await store.read(KEY, { start: 0, end: 1 }), undefined);
  },
  async "replaces what a key held"(store) {
    await store.write(KEY, chunksOf("the longer one"));
    await store.write(KEY, chunksOf("short"));
    assert.equal(String(await read(store, KEY)), "short");
  },
  async "keeps nothing of content that fails"(store) {
    await store.write(KEY, chunksOf("before"));
    for (const size of [10, 9 * 1024 * 1024])
      await assert.rejects(store.write(KEY, chunksOf(Buffer.alloc(size), new Error("cut off"))));
    await assert.rejects(store.write(`${KEY}b`, chunksOf("half", new Error("cut off"))));
    assert.equal(String(await read(store, KEY)), "before");
    assert.deepEqual(await keysUnder(store, "t_1/"), [KEY]);
  },
  async "shows nothing of a write until it has ended"(store) {
    async function* watched() {
      yield Buffer.alloc(CHUNK);
      assert.equal(await store.read(KEY), undefined);
      assert.deepEqual(await keysUnder(store, "t_1/"), []);
      yield Buffer.alloc(1);
    }
    await store.write(KEY, watched());
    assert.equal((await read(store, KEY))?.length, CHUNK + 1);
  },
  async "removes one key, and minds none that is gone"(store) {
    await store.remove(KEY);
    await Promise.all([KEY, `${KEY}b`].map((key) => store.write(key, chunksOf(key))));
    await store.remove(KEY);
    assert.equal(await store.read(KEY), undefined);
    assert.deepEqual(await keysUnder(store, "t_1/"), [`${KEY}b`]);
  },
  async "lists each key with its size and time"(store) {
    await store.write(KEY, chunksOf("four"));
    assert.deepEqual(await keysUnder(store, "t_1/files/"), [KEY]);
    for await (const { size, modified } of store.list?.("t_1/files/") ?? []) {
      assert.equal(size, 4);
      assert.ok(Math.abs(modified.getTime() - Date.now()) < 3_600_000, "modified is not when it was written");
    }
  },
  async "keeps tenants apart, also when one's id starts with another's"(store) {
    const keys = [KEY, "t_1/pending/a", "t_10/files/a", "public/files/a"];
    for (const key of keys) await store.write(key, chunksOf(key));
    await store.removeUnfinished?.("t_1/", new Date(Date.now() + 3_600_000));
    for (const key of keys) assert.equal(String(await read(store, key)), key);
    assert.deepEqual(await keysUnder(store, "t_1/"), keys.slice(0, 2));
    assert.deepEqual(await keysUnder(store, "t_2/"), []);
    if (!store.removeAll) return;
    await store.removeAll("t_1/");
    await store.removeAll("t_2/");
    assert.deepEqual(await keysUnder(store, "t_1/"), []);
    assert.deepEqual(await keysUnder(store, "t_10/"), ["t_10/files/a"]);
  },
};

/** Declares the tests that every file store must pass, with the `describe` and `it` of any test runner. */
export function storeConformance(name: string, { describe, it, create }: StoreConformanceOptions): void {
  describe(`${name}: file store`, () => {
    for (const [title, check] of Object.entries(cases)) it(title, async () => check(await create()));
  });
}
