import type { Row, Stored, Table, Update } from "@backlot/connector";
import { among, versionColumn } from "@backlot/connector/internal";
import { valueAt } from "@backlot/schema/internal";
import type { Statement } from "../pool/statement.js";
import { quoted } from "../storage/names.js";
import { conditionSql } from "./condition.js";
import { columnSql, type Draft } from "./draft.js";
import { Output } from "./projection.js";
import { remembered } from "./remembered.js";
import type { Reading } from "./select.js";

const columnsOf = remembered((table: Table) => {
  const columns = [...table.columns.values()];
  return { columns, names: columns.map(columnSql).join(", ") };
});

/** Inserts any number of items in one statement, at whose end the links among them are checked. */
export function insertSql(draft: Draft, table: Table, items: readonly Stored[]): Statement {
  const { columns, names } = columnsOf(table);
  const parameters = columns.map(({ kind, keys }) =>
    items.length === 1
      ? draft.value(kind, valueAt(items[0], keys))
      : draft.array(
          kind,
          items.map((item) => valueAt(item, keys)),
        ),
  );
  // Unnesting in the select list streams the rows; in `from`, each array would be copied to a store first.
  const list = items.length === 1 ? parameters : parameters.map((array) => `unnest(${array})`);
  const rows = items.length === 1 ? `values (${list.join(", ")})` : `select ${list.join(", ")}`;
  return draft.finish(`insert into ${draft.table(table)} (${names}) ${rows}`);
}

/** Changes rows and returns them. `cleared` names further columns to unset. */
export function updateSql(
  draft: Draft,
  table: Table,
  update: Update,
  cleared: readonly string[],
): Reading<Row[]> {
  const changes = cleared.map((name) => `${quoted(name)} = null`);
  for (const [column, value] of update.set) {
    if (update.bump && column.path === versionColumn.path) continue;
    changes.push(`${columnSql(column)} = ${draft.value(column.kind, value)}`);
  }
  const version = columnSql(versionColumn);
  if (update.bump) changes.push(`${version} = coalesce(t.${version}, 0) + 1`);

  const where = conditionSql(draft, "t", update.where);
  const output = new Output(draft);
  const readRow = output.project("t", update.select);
  const text =
    changes.length === 0
      ? `select ${output.list} from ${draft.table(table)} t where ${where}`
      : `update ${draft.table(table)} t set ${changes.join(", ")} where ${where} returning ${output.list}`;
  return {
    statement: draft.finish(text),
    read: (rows) =>
      rows.map((cells) => readRow(cells) as Row).sort((a, b) => Number(a.order) - Number(b.order)),
  };
}

/** Deletes rows. Their links in join tables go by cascade. */
export function deleteSql(draft: Draft, table: Table, ids: readonly string[]): Statement {
  return draft.finish(
    `delete from ${draft.table(table)} t where ${conditionSql(draft, "t", among(table.id, ids))}`,
  );
}
