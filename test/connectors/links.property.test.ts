import { memory, mix } from "@backlot/connector";
import { mongo } from "@backlot/connector-mongo";
import { yaml } from "@backlot/connector-yaml";
import { type App, backoffice, collection, field, ref, refs } from "@backlot/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { standIn } from "../../packages/connector-mongo/src/stand-in.fixture.js";
import { scratchDatabases, startMongod } from "../support/mongo.js";
import { propertyTimeout, runs } from "../support/property.js";
import { LinkModel, type Side } from "./link-model.js";
import { filesIn, places } from "./places.js";

const { folder, tenant } = await places();
const mongod = await startMongod("replica set");
const databases = mongod && scratchDatabases(mongod.url);
const TABLES = ["a", "b", "c"];
const IDS = ["3", "1", "x", "2"];

const table = fc.constantFrom(...TABLES);
const id = fc.constantFrom(...IDS);
const end = fc.record({
  table,
  many: fc.boolean(),
  onDelete: fc.constantFrom("unlink", "delete", "must-be-empty"),
});
const graph = fc.array(fc.tuple(end, end, fc.nat(3)), { minLength: 1, maxLength: 4 }).map((relations) =>
  relations.flatMap(([near, far, dice], n): Side[] => {
    const ends = [
      { ...near, hidden: false },
      dice === 0 ? { ...far, many: true, hidden: true } : { ...far, hidden: false },
    ];
    return ends.map((one, i) => ({
      ...one,
      path: `r${n}_${i}`,
      onDelete: !one.many && ends[i ^ 1]?.many ? "unlink" : one.onDelete,
    }));
  }),
);

const write = fc.record({
  op: fc.constantFrom("link", "link", "link", "link", "create", "create", "delete"),
  side: fc.nat(),
  id,
  targets: fc.uniqueArray(id, { maxLength: 3 }),
});
/** One transaction, which may end by throwing. */
const step = fc.record({
  writes: fc.array(write, { minLength: 1, maxLength: 2 }),
  throws: fc.nat(7).map((n) => n === 7),
});

type Write = typeof write extends fc.Arbitrary<infer T> ? T : never;

function backofficeOf(sides: readonly Side[]) {
  const fieldOf = (side: Side, far: Side) => {
    const onDelete = side.many || !far.many ? side.onDelete : undefined;
    const options = {
      onDelete,
      onTargetDelete: far.hidden ? far.onDelete : undefined,
      reverse: far.hidden ? undefined : far.path,
    };
    return side.many ? refs(far.table, options) : ref(far.table, options);
  };
  const fieldsOf = (name: string) =>
    sides.flatMap((side, i) =>
      side.table === name && !side.hidden ? [[side.path, fieldOf(side, sides[i ^ 1] as Side)]] : [],
    );
  return backoffice(
    "graph",
    TABLES.map((name) => collection(name, { note: field.string(), ...Object.fromEntries(fieldsOf(name)) })),
  );
}

/** Applies a write to the model, and gives the same write as a call on an app. */
function plan(
  model: LinkModel,
  { op, id, ...write }: Write,
): { expect(): void; run(app: App): Promise<unknown> } {
  const chosen = write.side % model.sides.length;
  const index = model.sides[chosen]?.hidden ? chosen ^ 1 : chosen;
  const { table, path, many } = model.sides[op === "delete" ? chosen : index] as Side;
  const targets = write.targets.filter((target) => op !== "create" || target !== id).slice(0, many ? 3 : 1);
  const values = { [path]: many ? targets : (targets[0] ?? null) };
  return {
    expect() {
      if (op === "create") model.create(table, id);
      else if (!model.ids(table).includes(id)) throw new Error("NotFoundError");
      if (op === "delete") model.delete(table, id);
      else model.link(index, id, targets);
    },
    run(app) {
      const items = app.collection(table);
      if (op === "create") return items.create({ _id: id, ...values });
      return op === "delete" ? items.delete(id) : items.update(id, values);
    },
  };
}

function expectedItems(model: LinkModel, table: string) {
  return model.ids(table).map((_id) => {
    const links = model.sides.flatMap(({ path, many, hidden, ...side }, i) =>
      side.table === table && !hidden
        ? [[path, many ? model.read(i, _id) : (model.read(i, _id)[0] ?? null)]]
        : [],
    );
    return { _id, ...Object.fromEntries(links) };
  });
}

it("keeps links as a simple model does, on every connector", { timeout: propertyTimeout }, async () => {
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(
    graph,
    fc.array(step, { minLength: 1, maxLength: 24, size: "max" }),
    async (sides, steps) => {
      const path = folder();
      const files = [yaml({ path }), yaml({ path: folder() })] as const;
      const connectors = {
        postgres: tenant(),
        yaml: files[0],
        memory: memory(),
        mingo: mongo({ client: standIn(false).client }),
        ...(databases && { mongo: databases.connect() }),
        mixed: mix(tenant(), { b: files[1], c: memory() }),
      };
      const definition = backofficeOf(sides);
      const apps = await Promise.all(
        Object.entries(connectors).map(
          async ([name, one]) => [name, (await definition.open(one)) as App] as const,
        ),
      );
      let model = new LinkModel(sides);
      try {
        for (const name of TABLES) {
          for (const _id of IDS.slice(0, 3)) {
            model.create(name, _id);
            await Promise.all(apps.map(([, app]) => app.collection(name).create({ _id })));
          }
        }
        for (const { writes, throws } of steps) {
          const next = model.clone();
          const plans = writes.map((one) => plan(next, one));
          let expected = throws ? "Error" : "done";
          try {
            for (const one of plans) one.expect();
          } catch (refusal) {
            expected = (refusal as Error).message;
          }
          if (expected === "done") model = next;
          outcomes.add(expected);
          // A create with a taken id and a bad link may be refused for either.
          const either = writes.some(({ op }) => op === "create") && expected === "ConflictError";
          for (const [name, app] of apps) {
            const done = app.transaction(async () => {
              for (const one of plans) await one.run(app);
              if (throws) throw new Error("on purpose");
            });
            const outcome = await done.then(
              () => "done",
              (error: Error) => error.name,
            );
            expect(either && outcome === "ValidationError" ? expected : outcome, name).toBe(expected);
            for (const table of TABLES) {
              const { result } = await app.collection(table).list();
              expect(result, `${name}: ${table}`).toMatchObject(expectedItems(model, table));
            }
          }
        }
        const written = filesIn(path);
        for (const table of TABLES) {
          for (const item of expectedItems(model, table))
            expect(parse(written[`${table}/${item._id}.yml`] ?? "")).toMatchObject(item);
        }
      } finally {
        for (const one of files) await one.close();
      }
    },
  );
  await fc.assert(property, runs(12));
  expect([...outcomes].sort()).toEqual([
    "ConflictError",
    "Error",
    "NotFoundError",
    "ValidationError",
    "done",
  ]);
});
