import type {
  Column,
  DocumentDriver,
  DocumentQuery,
  FoundDocuments,
  Stored,
  Table,
} from "@backlot/connector";
import type { JsonObject } from "@backlot/schema";
import { brokenModel, isId, putAt, sameJson, valueAt } from "@backlot/schema/internal";
import { itemIn, itemsIn, PAGE_SIZE } from "./answers.js";
import { send } from "./api.js";
import { filterOf, forwarded } from "./forward.js";
import type { RestOptions } from "./options.js";

/** What an item stores: its columns, and its lists of links. */
function placesOf(table: Table): Pick<Column, "path" | "keys">[] {
  const lists = [...table.references.values()].filter(
    ({ storage, hidden }) => storage === "pairs" && !hidden,
  );
  return [...table.columns.values(), ...lists];
}

function fieldsOf(table: Table): string {
  return placesOf(table)
    .map(({ path }) => path)
    .join(",");
}

/** The fields that differ. The other Backlot keeps its own `_meta`. */
function changesOf(table: Table, item: Stored, previous: JsonObject | undefined): JsonObject {
  const changes: JsonObject = {};
  for (const { path, keys } of placesOf(table)) {
    const value = valueAt(item, keys) ?? null;
    const differs = !previous || !sameJson(value, valueAt(previous, keys) ?? null);
    if (differs && !path.startsWith("_")) putAt(changes, keys, value);
  }
  return changes;
}

function checkTables(tables: readonly Table[]): void {
  const faults = tables.flatMap((table) => {
    if (table.name.startsWith("_")) {
      return [
        {
          path: table.name,
          message:
            "cannot be kept in another Backlot; use mix(memory(), { books: rest(…) }), or any other default",
        },
      ];
    }
    return [...table.references.values()]
      .filter(({ hidden, storage, target }) => hidden && storage === "pairs" && !tables.includes(target))
      .map(({ target, reverse }) => ({
        path: `${target.name}.${reverse.path}`,
        message: "is a one-way list into another Backlot; give it a reverse there",
      }));
  });
  if (faults.length > 0) throw brokenModel("The REST store", faults);
}

/** A driver for another Backlot, which filters, sorts and pages by itself. */
export function backlotDriver(options: RestOptions): DocumentDriver {
  const { pageSize = PAGE_SIZE } = options;
  const ask = (table: Table, body: JsonObject) =>
    send(options, table, { method: "POST", segment: "_query", body });

  async function find(table: Table, query: DocumentQuery): Promise<FoundDocuments> {
    const { skip = 0, limit = Number.POSITIVE_INFINITY } = query;
    const asked = { ...forwarded(query), _fields: fieldsOf(table) };
    const documents: Stored[] = [];
    let total: unknown;
    let from: JsonObject | undefined = { _skip: skip };
    while (from && documents.length < limit) {
      const counts = query.total === true && !query.after && total === undefined;
      const body = await ask(table, {
        ...asked,
        ...from,
        _page: Math.min(pageSize, limit - documents.length),
        _total: counts,
      });
      documents.push(...itemsIn(options, table, body));
      if (counts) total = valueAt(body, ["total"]);
      const next = valueAt(body, ["_next"]);
      from = next ? { _after: next } : undefined;
    }
    if (query.total && total === undefined) {
      total = valueAt(await ask(table, { _filter: filterOf(query.where) ?? {}, _fields: "_id", _page: 1 }), [
        "total",
      ]);
    }
    return { documents, total: Number(total ?? 0) };
  }

  return {
    name: "rest",
    prepare: checkTables,
    supports: (_table, { where }) => filterOf(where) !== undefined,
    find,
    list: async (table) => (await find(table, { where: true })).documents,
    async get(table, id) {
      // A path such as `_export` is a route there, and never an item.
      if (!isId(id)) return undefined;
      const remote = await send(options, table, {
        method: "GET",
        segment: id,
        query: { _fields: fieldsOf(table) },
        mayLack: true,
      });
      return remote === undefined ? undefined : itemIn(options, table, remote);
    },
    async put(table, item, previous) {
      const body = changesOf(table, item, previous);
      if (!previous) await send(options, table, { method: "POST", body: { ...body, _id: item._id } });
      else if (Object.keys(body).length > 0)
        await send(options, table, { method: "PUT", segment: item._id, body });
    },
    remove: (table, id) => send(options, table, { method: "DELETE", segment: id, mayLack: true }),
  };
}
