import type { Compare } from "@backlot/connector";
import { not } from "@backlot/connector/internal";
import { layoutOf } from "@backlot/refs/internal";
import { field, type Json } from "@backlot/schema";
import {
  type Comparison,
  comparer,
  compareValues,
  compilePattern,
  foldAccents,
  foldCase,
  type Step,
  valuesWithin,
} from "@backlot/schema/internal";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { Bench, useDatabase } from "../database.fixture.js";
import { translatePattern } from "./pattern.js";

const database = useDatabase();
const settings = process.env.BACKLOT_TEST_LONG ? { numRuns: 5000 } : { seed: 1, numRuns: 250 };

const joined = (parts: readonly string[], maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength }).map((some) => some.join(""));

const text = joined([..."aAbkKsS19 _%\\-.{]\n\véÉßẞİıΣςσøÆ한😀\u212a\u017f\u0301٣"], 4);
const key = fc.constantFrom("a", "b", '"\\', "$");
const { json } = fc.letrec<{ json: Json }>((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.constantFrom<Json>(null, true, false, 0, 1, -1.5, 1e21, "1", "a")),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(key, tie("json"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const pattern = fc
  .tuple(
    fc.constantFrom("", "", "(?i)", "(?s)"),
    joined(
      [
        ..."aaAks9é😀..^$|*+?(){}]-\n ",
        ..."\\d \\D \\w \\W \\s \\S \\. \\\\ \\n \\b (?: {2} {0,1} {1,} {,1} [a-k] [^a] [\\w-] [^\\s9] [-.] []a] [[:alpha:]] [a-é] [^S] (a|) (k*)".split(
          " ",
        ),
      ],
      5,
    ),
  )
  .map((parts) => parts.join(""))
  .filter((candidate) => {
    try {
      return Boolean(compilePattern(candidate, "")) && translatePattern(candidate) !== undefined;
    } catch {
      return false;
    }
  });

function comparisons(operand: fc.Arbitrary<Json>): fc.Arbitrary<Comparison> {
  return fc.oneof(
    fc.constant({ op: "set" } as const),
    fc.record({ op: fc.constant("in" as const), values: fc.array(operand, { maxLength: 3 }) }),
    fc.record({ op: fc.constantFrom("eq", "lt", "lte", "gt", "gte"), value: operand }),
    fc.record({ op: fc.constant("contains" as const), value: text.map(foldCase) }),
    fc.record({ op: fc.constant("search" as const), value: text.map(foldAccents) }),
  );
}

const items = fc
  .sample(fc.record({ text: fc.option(text), json }), { seed: 1, numRuns: 200 })
  .map((item, i) => ({ _id: `i${i}`, ...item }));
let bench: Bench;

beforeAll(async () => {
  const layout = layoutOf("sample", { items: { fields: { text: field.string(), json: field.freeDict() } } });
  bench = await Bench.prepared(database.connect(), layout);
  await bench.insert("items", items);
});

async function agrees(
  path: "text" | "json",
  steps: Step[],
  comparison: Comparison,
  negated: boolean,
): Promise<void> {
  const column = bench.column("items", path);
  const compare: Compare = { is: "compare", column, steps, kind: column.kind, comparison };
  const passes = comparer(column.kind, comparison);
  const expected = items.filter((item) => valuesWithin(item[path], steps).some(passes) !== negated);
  const select = { columns: [bench.table("items").id], extras: [] };
  const found = await bench.values("items", "_id", { select, where: negated ? not(compare) : compare });
  expect(found).toEqual(expected.map(({ _id }) => _id));
}

it("compares text as memory does", async () => {
  await fc.assert(
    fc.asyncProperty(comparisons(text), fc.boolean(), (comparison, negated) =>
      agrees("text", [], comparison, negated),
    ),
    settings,
  );
});

it("compares the values inside JSON as memory does", async () => {
  const operand = fc.oneof(text, fc.constantFrom<Json>(true, false, 0, 1, -1.5, 1e21, "a"));
  const steps = fc.array(fc.oneof(key, fc.nat(1)), { maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(steps, comparisons(operand), fc.boolean(), (...rest) => agrees("json", ...rest)),
    settings,
  );
});

it("matches each pattern that it accepts as RE2 does", async () => {
  await fc.assert(
    fc.asyncProperty(pattern, (value) => agrees("text", [], { op: "matches", value }, false)),
    { ...settings, numRuns: settings.numRuns * 2 },
  );
});

it("accepts everyday patterns, and declines those that Postgres reads otherwise", () => {
  const accepts = (one: string) => translatePattern(one) !== undefined;
  expect(["^(?:The .*)", "(?i)^[a-z]+@example\\.com$", "\\d{3,5}?"].filter(accepts)).toHaveLength(3);
  expect(
    ["\\bword", "\\pL", "(?m)^a", "a(?i)b", "a{300}", "(?i)é", "((a{9}){9}){9}"].filter(accepts),
  ).toEqual([]);
});

it("sorts text as memory does", async () => {
  const sort = [{ via: [], when: true, by: bench.column("items", "text"), descending: false }];
  const set = items.flatMap((item) => item.text ?? []).sort((a, b) => compareValues("text", a, b));
  expect((await bench.values("items", "text", { sort })).slice(0, set.length)).toEqual(set);
});
