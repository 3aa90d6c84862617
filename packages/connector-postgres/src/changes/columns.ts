import type { Column, Table } from "@backlot/connector";
import pg from "pg";
import { quoted } from "../storage/names.js";
import { cellOf } from "../storage/types.js";
import type { Change } from "./change.js";
import { columnDefinition } from "./ddl.js";
import { columnAt, type StoredColumn, type StoredTable } from "./holdings.js";
import { holdsValue, verifyCarried, verifyComputed, verifyRequired } from "./verify.js";

function defaultSql({ kind, default: value }: Column): string | undefined {
  const cell = cellOf(kind, value);
  return cell === null ? undefined : pg.escapeLiteral(cell);
}

function typeName({ kind, isList, target }: StoredColumn): string {
  return target ? `a reference to ${target}` : isList ? "list" : kind;
}

/** The stored column that a field should take over, if it was renamed. An older layout undoes the renaming. */
function renamedColumn(
  change: Change,
  table: Table,
  stored: StoredTable,
  { path, renamedFrom }: Column,
): StoredColumn | undefined {
  const here = columnAt(stored, path);
  if (here && here.was === renamedFrom) return undefined;
  const named = columnAt(stored, renamedFrom);
  const isLeft = (one: StoredColumn) => one.state !== "aside" && !table.columns.has(one.path);
  // A field in use gives way only to one that this very change takes out of use.
  if (here && !here.state) return named && !named.state && isLeft(named) ? named : undefined;
  // When a dict and a field in it are renamed in turn, the column is at neither the first path nor the last.
  const halfway = (one: StoredColumn) => renamedFrom !== undefined && one.was === renamedFrom && isLeft(one);
  const undone = (one: StoredColumn) => one.was === path && !one.state && isLeft(one);
  return (
    named ??
    stored.columns.find(halfway) ??
    (change.isOlder && !here ? stored.columns.find(undone) : undefined)
  );
}

/** Renames the columns of fields that say `renamedFrom`. */
export function renameColumns(change: Change, table: Table, stored: StoredTable, wanted: StoredTable): void {
  const waiting = new Set(table.columns.values());
  function settle(column: Column): void {
    waiting.delete(column);
    // A column may take the name that another gives up, so that one moves first.
    for (const other of waiting) if (other.renamedFrom === column.path) settle(other);
    const source = renamedColumn(change, table, stored, column);
    if (!source || change.formerName(source) !== quoted(source.name)) return;
    const occupant = columnAt(stored, column.path);
    const aside = occupant ? `, and set aside the former ${column.path}` : "";
    change.steps.push({
      description: `rename ${table.name}.${source.path} to ${column.path}${aside}`,
      lacks: "storage",
      before: [
        ...(occupant ? change.setAside(stored, occupant) : []),
        ...change.rename(stored, source, (columnAt(wanted, column.path) as StoredColumn).name),
      ],
    });
    Object.assign(source, { was: source.path, path: column.path, state: undefined });
  }
  for (const column of waiting) settle(column);
}

function addColumn(change: Change, stored: StoredTable, column: Column, wanted: StoredColumn): void {
  const value = defaultSql(column);
  const add = change.alter(stored, `add column ${columnDefinition(wanted)}`);
  // A constant default fills the old rows without rewriting them. It is core that fills new ones.
  const before = value
    ? [`${add} default ${value}`, change.alter(stored, `alter column ${quoted(wanted.name)} drop default`)]
    : [add];
  stored.columns.push({ ...wanted, required: wanted.required && value !== undefined });
  const { place } = change;
  change.steps.push({
    description: `add ${column.computed ? "the computed field " : ""}${stored.collection}.${column.path}`,
    lacks: "storage",
    before,
    ...(column.computed && {
      obstacle: `select from ${place.qualified(stored.name)}`,
      after: (finishing) => verifyComputed(place, stored, column, finishing),
    }),
  });
}

function retype(
  change: Change,
  stored: StoredTable,
  old: StoredColumn,
  column: Column,
  wanted: StoredColumn,
): void {
  const { place } = change;
  const before = [
    ...change.setAside(stored, old),
    change.alter(stored, `add column ${columnDefinition(wanted)}`),
  ];
  stored.columns.push({ ...wanted, required: false, was: old.was ?? wanted.was });
  change.showOld(stored, old);
  change.steps.push({
    description: `change ${stored.collection}.${column.path} from ${typeName(old)} to ${typeName(wanted)}`,
    lacks: "storage",
    obstacle: `select from ${place.qualified(stored.name)} where ${holdsValue(change.formerName(old) as string, old)}`,
    before,
    after: (finishing) => verifyCarried(place, stored, old, column, finishing),
  });
}

/** Adds the columns that a stored table lacks, and replaces those whose type has changed. */
export function addColumns(change: Change, table: Table, stored: StoredTable, wanted: StoredTable): void {
  for (const needed of wanted.columns) {
    const column = table.columns.get(needed.path) as Column;
    let held = columnAt(stored, needed.path);
    const sameType = held && typeName(held) === typeName(needed);
    if (held?.state === "dropped" && !change.isOlder && (!sameType || column.computed)) {
      // It is another field by now, which happens to have the name of one that was dropped.
      const description = `set aside the dropped field ${table.name}.${held.path}`;
      change.steps.push({ description, lacks: "storage", before: change.setAside(stored, held) });
      held = undefined;
    }
    if (!held) addColumn(change, stored, column, needed);
    else if (!sameType) retype(change, stored, held, column, needed);
    else held.state = undefined;
  }
}

/** Checks the columns that have become required, and notes those that the model has dropped. */
export function settleColumns(change: Change, table: Table, stored: StoredTable, wanted: StoredTable): void {
  const { place } = change;
  const name = place.qualified(stored.name);
  for (const held of stored.columns) {
    if (held.state) continue;
    const column = table.columns.get(held.path);
    const required = columnAt(wanted, held.path)?.required === true;
    if (!column) {
      held.state = "dropped";
      change.steps.push({ description: `keep the data of the dropped field ${table.name}.${held.path}` });
    } else if (required && !held.required) {
      const old = change.retyped.get(table.name)?.find(({ path }) => path === held.path);
      const former = change.formerName(held) ?? change.formerName(old);
      const value = defaultSql(column);
      const unset = [held, ...(old ? [old] : [])].map((one) => `${quoted(one.name)} is null`).join(" and ");
      const isFilled = value !== undefined || change.filled.has(held);
      change.steps.push({
        description: `require ${table.name}.${held.path}`,
        lacks: "rule",
        obstacle: isFilled
          ? change.filled.get(held)
          : `select from ${name}${former ? ` where ${former} is null` : ""}`,
        before: value ? [`update ${name} set ${quoted(held.name)} = ${value} where ${unset}`] : [],
        after: () => verifyRequired(place, stored, column),
      });
    }
    held.required = required;
  }
}
