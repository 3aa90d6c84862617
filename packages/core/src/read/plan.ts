import type { Column, Condition, Extra, Projection } from "@backlot/connector";
import { idColumn, metaColumns } from "@backlot/connector/internal";
import { type Entry, inView } from "@backlot/schema/internal";
import type { Access } from "../access.js";
import { isSecret } from "../model/lifecycle.js";
import { type Model, targetOf } from "../model/model.js";
import { type ReadOptions, readWanted, type Wanted } from "./wanted.js";

/** How one key of an answer is made from a row. The numbers are places among the row's extras. */
export interface Output {
  readonly key: string;
  readonly entry: Entry;
  /** The key is left out unless this flag is true. */
  readonly flag: number | undefined;
  /** A dict's own keys. */
  inner?: Output[];
  /** The value is these ids, or the first of them. */
  ids?: number;
  /** The row that the reference leads to. */
  row?: number;
  /** How to give the items that the reference leads to. */
  expand?: Plan;
  /** The value holds files or the like, which readers get in another form. */
  managed?: boolean;
}

/** What to ask a store for, and how to turn its rows into what one user may see. */
export interface Plan {
  readonly model: Model;
  readonly select: Projection;
  readonly outputs: readonly Output[];
  /** The model's functions must see each item, so `select` starts as `model.whole` does. */
  readonly whole: boolean;
  /** Managed values stay as they are stored, for an `Item` to decode. */
  readonly forCode: boolean;
}

const MAX_COLUMN_SETS = 200;

function shared(model: Model, needed: ReadonlySet<Column>): readonly Column[] {
  if (needed.size === model.stored.columns.length) return model.stored.columns;
  const columns = model.stored.columns.filter((column) => needed.has(column));
  const key = columns.map(({ path }) => path).join();
  if (!model.columnSets.has(key)) {
    if (model.columnSets.size >= MAX_COLUMN_SETS) model.columnSets.clear();
    model.columnSets.set(key, columns);
  }
  return model.columnSets.get(key) as readonly Column[];
}

function build(access: Access, model: Model, wanted: Wanted, view: string | undefined): Plan {
  const isWanted = (entry: Entry): boolean => {
    if (isSecret(entry.field) || (view !== undefined && !inView(entry, view))) return false;
    if (wanted.named.has(entry)) return true;
    return (
      entry.field.options.fill !== false &&
      (wanted.all || entry.lineage.some((level) => wanted.named.has(level)))
    );
  };
  const { shape } = model;
  const needsCode = ({ field, lineage }: Entry) =>
    field.computed?.stored === false || lineage.some((level) => level.field.options.exists);
  const whole =
    model.spec.listeners.has("loaded") ||
    (shape.computed.length + shape.conditional.length > 0 &&
      shape.leaves.some((entry) => needsCode(entry) && isWanted(entry)));

  const columns = new Set(whole ? model.stored.columns : [idColumn]);
  const extras: Extra[] = whole ? [...model.whole.extras] : [];
  const ask = (extra: Extra): number => extras.push(extra) - 1;
  const flags = new Map<Condition, number>();
  const flagOf = (where: Condition): number | undefined => {
    if (where !== true && !flags.has(where)) flags.set(where, ask({ is: "flag", where }));
    return flags.get(where);
  };

  const leaf = (output: Output): Output => {
    const { entry } = output;
    const column = model.table.columns.get(entry.path);
    if (column) columns.add(column);
    output.managed = model.managed.includes(entry);
    const reference = model.references.get(entry);
    if (!reference) return output;
    if (!column) {
      const where = reference.many ? access.reachable(model, reference) : access.linkShown(model, reference);
      const loaded = whole && where === true ? model.filled.indexOf(reference) : -1;
      output.ids = loaded >= 0 ? loaded : ask({ is: "ids", reference, where });
    }
    const beyond = wanted.expanded.get(entry);
    if (!beyond) return output;
    output.expand = build(access, targetOf(model, reference), beyond, view);
    if (!reference.many) {
      output.row = ask({
        is: "row",
        reference,
        where: access.reachable(model, reference),
        select: output.expand.select,
      });
    }
    return output;
  };

  const outputsOf = (entries: Iterable<Entry>, parent: Entry | undefined): Output[] => {
    const outputs: Output[] = [];
    for (const entry of entries) {
      if (
        entry.lineage.at(-2) !== parent ||
        entry.path === "_id" ||
        (!entry.field.fields && !isWanted(entry))
      )
        continue;
      const right = access.granted(model, entry.field.options.rights?.read);
      if (right === false) continue;
      const inner = entry.field.fields && outputsOf(model.readable.values(), entry);
      if (inner?.length === 0 && !isWanted(entry)) continue;
      const output = { key: entry.keys.at(-1) as string, entry, flag: flagOf(right), inner };
      outputs.push(inner ? output : leaf(output));
    }
    return outputs;
  };

  const outputs = outputsOf(shape.entries, undefined);
  const meta = model.readable.get("_meta") as Entry;
  if (isWanted(meta)) {
    for (const column of metaColumns) columns.add(column);
    outputs.push({ key: "_meta", entry: meta, flag: undefined });
  } else outputs.push(...outputsOf([meta], undefined));
  return {
    model,
    select: { columns: shared(model, columns), extras },
    outputs,
    whole,
    forCode: view === undefined,
  };
}

/** The plan for an answer in JSON. */
export function planAnswer(access: Access, model: Model, options: ReadOptions): Plan {
  return build(access, model, readWanted(model, options, access.app.limits), options.view ?? "client");
}

/** The plan for an `Item`, which no view narrows. `fill` names unfilled lists to read too. */
export function planItem(access: Access, model: Model, fill: readonly string[] = []): Plan {
  const wanted = readWanted(model, { fields: ["*", ...fill] }, access.app.limits);
  wanted.expanded.clear();
  return build(access, model, wanted, undefined);
}
