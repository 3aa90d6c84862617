import { auth } from "@backlot/auth";
import { backoffice, collection, field, memory, ref } from "@backlot/core";
import { blob } from "@backlot/files";
import { expect, it } from "vitest";
import * as z from "zod";
import { batchRoute } from "../../packages/http/src/batch.js";
import { collectionRoutes } from "../../packages/http/src/collection-routes.js";
import { appOperations } from "../../packages/http/src/openapi/app-operations.js";
import { collectionOperations } from "../../packages/http/src/openapi/collection-operations.js";
import { transferOperations } from "../../packages/http/src/openapi/transfer-operations.js";
import { contractOf, listen } from "./contract.js";

const signIn = auth({ secret: "a sample secret that is only for these tests" });
const tree = z.object({
  get children() {
    return z.array(tree);
  },
});
const samples = collection(
  "samples",
  {
    code: field.string({ required: true, min: 2, max: 4, pattern: /^[a-z]+$/ }),
    loose: field.string({ pattern: /^abc$/i }),
    shout: field.string({ enum: ["A"], transform: (value) => value.toUpperCase() }),
    size: field.string({ enum: ["S", "M"], required: true, default: "S" }),
    ratio: field.float({ min: 0, max: 1 }),
    raw: field.bytes(),
    site: field.url(),
    address: field.ipAddress(),
    free: field.freeDict(),
    pair: field.tuple([field.int({ required: true }), field.string()]),
    either: field.union([field.int(), field.dict({ a: field.bool() })]),
    rows: field.list(field.dict({ n: field.int({ required: true }), photo: blob() }), { max: 2 }),
    even: field.custom(z.number().multipleOf(2)),
    tree: field.custom(tree),
    extra: field.string({ required: true, exists: (item) => item.size === "M" }),
    secret: ref("secrets"),
  },
  { public: true },
);
const workshop = backoffice("workshop", [samples, collection("secrets", { plan: field.string() })]);

it("has a description for every route", () => {
  const served = [...collectionRoutes, batchRoute, ...signIn.routes].map(
    ({ method, path }) => `${method} ${path}`,
  );
  const described = Object.keys({ ...appOperations, ...collectionOperations, ...transferOperations });
  expect(described).toEqual(expect.arrayContaining(served));
});

it("describes every type, and refuses what the server refuses", async () => {
  const { call, accepts, document } = await contractOf(
    await listen(await workshop.open(memory()), {}),
    "workshop",
  );
  const path = "/workshop/samples";
  await call("POST", path, { code: "ab" });
  const full = await call("POST", path, {
    ...{
      code: "ab",
      loose: "ABC",
      shout: "a",
      ratio: 0.5,
      raw: "AAEC",
      site: "https://example.com/",
      address: "192.0.2.1",
    },
    ...{
      free: { any: [1] },
      pair: [1, null],
      either: { a: true },
      rows: [{ n: 1, photo: "sample" }],
      even: 2,
    },
    tree: { children: [{ children: [] }] },
  });
  await call("PUT", `${path}/${full._id}`, full);
  expect(await call("GET", `${path}/${full._id}/rows/0/photo`)).toBe("sample");

  const bad = [
    ...[
      { code: null },
      { code: "a" },
      { code: "AB" },
      { size: "XL" },
      { ratio: 2 },
      { pair: [1] },
      { either: "x" },
    ],
    ...[{ rows: [{}] }, { rows: [{ n: 1 }, { n: 2 }, { n: 3 }] }, { even: 3 }, { unknown: 1 }],
  ];
  for (const changes of bad) {
    await call("POST", path, { code: "ab", ...changes }, { status: 400 });
    expect(accepts("POST", path, { code: "ab", ...changes }), JSON.stringify(changes)).toBe(false);
  }

  const ids = Object.values(document.paths).flatMap((one) =>
    Object.values(one).map(({ operationId }) => operationId),
  );
  expect(new Set(ids).size).toBe(ids.length);
  expect(JSON.stringify(document)).not.toMatch(/\/login|securitySchemes|_export|_history/);
});

it("shows a guest the public collections alone, under the path that it is mounted at", async () => {
  const url = await listen(await workshop.open(memory()), { plugins: [signIn] }, "/api");
  const { document } = await contractOf(url, "workshop");
  expect(document.servers).toEqual([{ url: "/api" }]);
  expect(document.paths["/workshop/samples"].get.security).toContainEqual({});
  expect(JSON.stringify(document)).not.toMatch(/\/secrets|"plan"/);
});

it("is closed to a guest when no collection is public", async () => {
  const closed = await backoffice("closed", [collection("notes", { text: field.string() })]).open(memory());
  const url = await listen(closed, { plugins: [signIn] });
  for (const path of ["openapi", "_docs"])
    expect((await (await fetch(`${url}/closed/${path}`)).json()).error).toBe("AuthenticationError");
});
