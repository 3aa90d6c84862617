import type { DeleteStrategy, Reference, Table } from "@backlot/connector";
import type { Issue } from "@backlot/schema";
import { type Entry, partsOf, type Shape, somePart } from "@backlot/schema/internal";
import { type Link, linkOf, type RefOptions } from "./fields.js";

/** A table while its references are being joined up. */
export interface Node {
  readonly shape: Shape;
  readonly table: Table & { readonly references: Map<string, Reference> };
}

type Side = { -readonly [K in keyof Reference]: Reference[K] };

const STRATEGIES: readonly unknown[] = ["must-be-empty", "delete", "unlink", undefined];

function faultOf(
  name: string,
  { path, field }: Entry,
  link: Link,
  nodes: ReadonlyMap<string, Node>,
): string | undefined {
  const { onDelete, onTargetDelete, views } = field.options as RefOptions;
  const target = nodes.get(link.collection);
  if (!target) return `refers to the collection "${link.collection}", which this backoffice does not have`;
  if (field.computed || views?.includes("!save"))
    return "a reference is stored, so it cannot be computed or !save";
  if (![onDelete, onTargetDelete].every((one) => STRATEGIES.includes(one))) {
    return "a delete strategy is must-be-empty, delete or unlink";
  }
  if (link.reverse === undefined) {
    return onDelete && !link.many
      ? "a one-way reference to one item takes onTargetDelete, not onDelete"
      : undefined;
  }
  const other = target.shape.byPath.get(link.reverse);
  const back = other && linkOf(other.field);
  const reverse = `${link.collection}.${link.reverse}`;
  if (!back) return `its reverse, ${reverse}, is not a reference`;
  if (reverse === `${name}.${path}`)
    return "cannot be its own reverse; give the other side a field of its own";
  if (back.collection !== name || back.reverse !== path) {
    return `its reverse, ${reverse}, does not point back: it should refer to "${name}" with reverse: "${path}"`;
  }
  if (onTargetDelete) return `only a one-way reference takes onTargetDelete; set onDelete on ${reverse}`;
  if (onDelete && !link.many && back.many) return `onDelete belongs on the list, ${reverse}`;
  if (field.options.unique && !back.many) return "a one-to-one is unique already";
  return undefined;
}

/** Which of two sides keeps the link in a column. This is part of the stored format. */
function holds(side: Side, other: Side): boolean {
  if (side.many !== other.many) return other.many;
  if (side.required !== other.required) return side.required;
  return `${side.table.name}.${side.path}` < `${other.table.name}.${other.path}`;
}

/** Gives each table its references, and adds to `faults` each one that is wrong. */
export function relate(nodes: ReadonlyMap<string, Node>, faults: Issue[]): void {
  const pending: [Side, Link, DeleteStrategy | undefined][] = [];
  for (const [name, { shape, table }] of nodes) {
    for (const entry of shape.leaves) {
      const { path, keys, field } = entry;
      if (partsOf(field).some((part) => somePart(part, (inner) => linkOf(inner) !== undefined))) {
        const message =
          "a reference cannot be inside a list, tuple or union; use refs(), or a collection of its own";
        faults.push({ path: `${name}.${path}`, message });
      }
      const link = linkOf(field);
      if (!link) continue;
      const message = faultOf(name, entry, link, nodes);
      if (message) {
        faults.push({ path: `${name}.${path}`, message });
        continue;
      }
      const options = field.options as RefOptions;
      const side = {
        path,
        keys,
        table,
        target: (nodes.get(link.collection) as Node).table,
        hidden: false,
        many: link.many,
        required: options.required === true && !entry.lineage.some((level) => level.field.options.exists),
        onDelete: options.onDelete ?? (link.many ? "must-be-empty" : "unlink"),
        renamedFrom: formerPath(entry),
      } as Partial<Side> as Side;
      table.references.set(path, side);
      pending.push([side, link, options.onTargetDelete]);
    }
  }

  for (const [side, link, onTargetDelete] of pending) {
    const { references } = (nodes.get(link.collection) as Node).table;
    const other =
      link.reverse === undefined ? hiddenSide(side, onTargetDelete) : references.get(link.reverse);
    if (!other) {
      // Its other side has a fault of its own, which is listed already.
      (nodes.get(side.table.name) as Node).table.references.delete(side.path);
      continue;
    }
    references.set(other.path, other);
    for (const [one, two] of [
      [side, other],
      [other, side],
    ] as [Side, Side][]) {
      one.reverse = two;
      one.storage = one.many && two.many ? "pairs" : holds(one, two) ? "column" : "derived";
    }
  }
  faults.push(...requiredCycles([...nodes.values()].map(({ table }) => table)));
}

function hiddenSide(side: Side, onDelete: DeleteStrategy = "must-be-empty"): Side {
  const path = `_${side.table.name}.${side.path}`;
  return {
    path,
    keys: [path],
    table: side.target,
    target: side.table,
    hidden: true,
    many: true,
    required: false,
    onDelete,
  } as Partial<Side> as Side;
}

/** The path that a field had before it, or a dict around it, was renamed. A name with a dot is a whole path. */
export function formerPath({ lineage, path }: Entry): string | undefined {
  let former = "";
  for (const { keys, field } of lineage) {
    const name = field.options.renamedFrom ?? keys.at(-1) ?? "";
    former = name.includes(".") || former === "" ? name.replace(/^\$\./, "") : `${former}.${name}`;
  }
  return former === path ? undefined : former;
}

/** No first item could be made along a cycle of required references. */
function requiredCycles(tables: readonly Table[]): Issue[] {
  const faults: Issue[] = [];
  const done = new Set<Table>();
  const visit = (table: Table, trail: readonly Reference[]): void => {
    const start = trail.findIndex((step) => step.table === table);
    if (start >= 0) {
      const cycle = trail.slice(start).map((step) => `${step.table.name}.${step.path}`);
      faults.push({
        path: cycle[0] as string,
        message: `is in a cycle of required references (${cycle.join(" → ")}); make one optional`,
      });
    } else if (!done.has(table)) {
      for (const step of table.references.values()) if (step.required) visit(step.target, [...trail, step]);
      done.add(table);
    }
  };
  for (const table of tables) visit(table, []);
  return faults;
}

/** The tables, each after those that its columns point at. Only an optional column ever points forwards. */
export function parentsFirst(tables: Iterable<Table>): Table[] {
  const left = new Set(tables);
  const ordered: Table[] = [];
  const waitsOn = (table: Table) =>
    [...table.references.values()].filter(
      (one) => one.storage === "column" && one.target !== table && left.has(one.target),
    );
  while (left.size > 0) {
    const next =
      [...left].find((table) => waitsOn(table).length === 0) ??
      ([...left].find((table) => !waitsOn(table).some((one) => one.required)) as Table);
    left.delete(next);
    ordered.push(next);
  }
  return ordered;
}
