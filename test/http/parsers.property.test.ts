import { BacklotError, patch, runAs, select, system } from "@backlot/core";
import { library } from "@backlot/library";
import fc from "fast-check";
import { afterAll, beforeAll, expect, it } from "vitest";
import { usePostgres } from "../core/connectors.js";
import { propertyTimeout, runs } from "../support/property.js";
import { sampleUser, serve } from "../support/serve.js";

const { place } = usePostgres();
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  const app = await library.open(await place());
  await runAs(system, async () => {
    await app.users.create({ _id: "u", login: "sample" });
    await app.books.create({ _id: "b", title: "Sample", tags: ["a"], borrow: { user: "u" } });
  });
  server = await serve(app);
});
afterAll(() => server?.close());

// Text that is wholly random seldom gets past a parser's first check, so most of it is built from near misses.
const noise = fc.oneof(
  fc.string({ maxLength: 8 }),
  fc.string({ unit: "binary", maxLength: 4 }),
  fc.constantFrom(
    "",
    "\0",
    "\ud800",
    "__proto__",
    "constructor",
    "1e999",
    "-1",
    "true",
    "2026-01-02",
    "(",
    "\\",
    "%",
    "u",
  ),
);
const mostly = (...words) => fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 6 }, noise);
const glued = (separator, ...words) =>
  fc.array(mostly(...words), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(separator));
const path = mostly(
  "title",
  "pages",
  "tags",
  "tags.0",
  "cover",
  "cover.size",
  "borrow",
  "borrow.user",
  "borrow.user.roles",
  "borrow.user.rent.books",
  "borrow.user.password",
  "borrow.user.avatar",
  "borrow.date",
  "borrowed",
  "_id",
  "_meta",
  "_meta.ctime",
  "_meta.version",
);
const operator = mostly(
  "$eq",
  "$ne",
  "$lt",
  "$gte",
  "$in",
  "$nin",
  "$null",
  "$contains",
  "$re",
  "$reg",
  "$not",
  "$or",
);
const value = fc.oneof(noise, fc.jsonValue({ maxDepth: 2 }));
const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    fc.dictionary(path, fc.oneof(value, fc.dictionary(operator, value, { maxKeys: 2 })), { maxKeys: 2 }),
    fc.dictionary(
      mostly("$and", "$or", "$not"),
      fc.oneof(tie("filter"), fc.array(tie("filter"), { maxLength: 2 })),
      { maxKeys: 1 },
    ),
  ),
}));
const cursor = fc
  .oneof(fc.array(value, { maxLength: 3 }), fc.tuple(noise, fc.oneof(fc.maxSafeInteger(), value)))
  .map((rest) => Buffer.from(JSON.stringify(["title", ...rest])).toString("base64url"));
const pair = fc.oneof(
  fc.tuple(
    fc.oneof(
      path,
      fc.tuple(path, operator).map((parts) => parts.join(".")),
    ),
    noise,
  ),
  fc.tuple(fc.constantFrom("_sort", "_fields", "_expand"), path),
  fc.tuple(fc.constantFrom("_q", "_page", "_skip", "_total", "_view", "_after", "_filter"), noise),
  fc.tuple(
    fc.constant("_filter"),
    filter.map((one) => JSON.stringify(one)),
  ),
);
const selector = glued(
  "",
  "$",
  ".tags",
  ".title",
  "[0]",
  "[-1]",
  "[*]",
  "..",
  "[?@",
  " == 'a']",
  "[1:",
  "]",
  "match(@, '",
  "')",
  ".borrow",
);
const pointer = glued("/", "tags", "0", "-", "title", "borrow", "user", "~1", "length").map(
  (text) => `/${text}`,
);
const where = fc.oneof(
  selector.map((text) => `$${text}`),
  pointer,
  noise,
);
const operations = fc.array(
  fc.record(
    { op: mostly("add", "remove", "replace", "test", "move", "copy"), path: where, from: where, value },
    { requiredKeys: ["op", "path"] },
  ),
  { maxLength: 3 },
);
const item = fc.dictionary(
  mostly("title", "pages", "tags", "cover", "borrow", "_id", "_meta"),
  fc.oneof(value, fc.dictionary(mostly("user", "date", "file_id"), value, { maxKeys: 2 })),
  { maxKeys: 3 },
);
const encode = (text) => encodeURIComponent(text.toWellFormed());

const requests = {
  "query strings": fc
    .array(pair, { maxLength: 3 })
    .map((pairs) => ["GET", `/books?${pairs.map((one) => one.map(encode).join("=")).join("&")}`]),
  "JSON queries": fc
    .oneof(
      filter,
      fc
        .array(fc.tuple(pair, value), { maxLength: 2 })
        .map((all) => Object.fromEntries(all.map(([[key], one]) => [key, one]))),
    )
    .map((body) => ["POST", "/books/_query", body]),
  cursors: cursor.map((after) => ["GET", `/books?_sort=title&_after=${after}`]),
  patches: fc.oneof(operations, value).map((body) => ["PATCH", "/books/b", JSON.stringify(body)]),
  items: fc
    .tuple(
      fc.constantFrom(
        ["POST", "/books"],
        ["PUT", "/books/b"],
        ["POST", "/books/_meta"],
        ["POST", "/books/_actions/borrow/b"],
      ),
      item,
    )
    .map(([route, body]) => [...route, body]),
  checks: fc.record({ item, path: fc.oneof(path, where) }).map((body) => ["POST", "/books/_check", body]),
  batches: fc
    .array(
      fc.record(
        {
          method: mostly("GET", "POST"),
          path: glued("/", "books", "b", "_history", "_query", "?x").map((text) => `/${text}`),
          body: value,
          if_match: value,
        },
        { requiredKeys: ["method", "path"] },
      ),
      { maxLength: 2 },
    )
    .map((body) => ["POST", "/_batch", body]),
};

it.each(Object.entries(requests))(
  "answers random %s with a result or a typed error",
  { timeout: propertyTimeout },
  async (_what, arbitrary) => {
    const call = server.as(sampleUser("boss", "ADMIN"));
    const statuses = new Set();
    await fc.assert(
      fc.asyncProperty(arbitrary, async (request) => {
        const { status, text } = await call(...request);
        expect([200, 400, 404, 409, 412, 413, 415], text).toContain(status);
        statuses.add(status);
      }),
      runs(150),
    );
    expect([...statuses]).toEqual(expect.arrayContaining([200, 400]));
  },
);

it("answers random selectors and patches on random JSON with a result or a typed error", {
  timeout: propertyTimeout,
}, () => {
  const document = fc.oneof(
    fc.jsonValue({ maxDepth: 3 }),
    fc.constant({ title: "a", tags: ["a", ["b"]], borrow: { user: null } }),
  );
  fc.assert(
    fc.property(document, where, operations, (json, text, steps) => {
      for (const run of [() => select(json, text), () => patch(json, steps)]) {
        try {
          run();
        } catch (error) {
          if (!(error instanceof BacklotError)) throw error;
        }
      }
      expect(Object.keys(Object.prototype)).toEqual([]);
    }),
    runs(2000),
  );
});
