import type { DocumentDriver, Stored } from "@backlot/connector";
import { ConflictError } from "@backlot/schema";
import { copy, isPlainObject, quote } from "@backlot/schema/internal";
import { itemIn, itemsIn, PAGE_SIZE } from "./answers.js";
import { send } from "./api.js";
import type { RestOptions } from "./options.js";

/** A driver for any API that lists, gets, posts, puts and deletes JSON objects. */
export function plainDriver(options: RestOptions): DocumentDriver {
  const { pageSize = PAGE_SIZE, map } = options;
  const pageQuery = options.paging?.query ?? ((_skip: number, _page: number) => ({ _skip, _page }));
  const remove: DocumentDriver["remove"] = (table, segment) =>
    send(options, table, { method: "DELETE", segment, mayLack: true });
  return {
    name: "rest",
    remove,
    async get(table, id) {
      const remote = await send(options, table, { method: "GET", segment: id, mayLack: true });
      const item = remote === undefined ? undefined : itemIn(options, table, remote);
      // An API may read "007" as 7.
      return item?._id === id ? item : undefined;
    },
    async list(table) {
      const items = new Map<string, Stored>();
      // An API may give fewer than it is asked for, or not page at all, so only a page with nothing new is the last.
      for (let skip = 0, known = -1; items.size > known; ) {
        known = items.size;
        const page = itemsIn(
          options,
          table,
          await send(options, table, { method: "GET", query: pageQuery(skip, pageSize) }),
        );
        for (const item of page) items.set(item._id, item);
        skip += page.length;
      }
      return items.values();
    },
    async put(table, item, previous) {
      const body = map?.write?.(copy(item), table.name) ?? item;
      if (previous) return send(options, table, { method: "PUT", segment: item._id, body });
      const answer = await send(options, table, { method: "POST", body });
      const given = isPlainObject(answer) ? (map?.read(answer, table.name) ?? answer)._id : undefined;
      if (given === undefined || String(given) === item._id) return answer;
      await remove(table, String(given));
      throw new ConflictError(
        `The API behind ${table.name} must keep the id that it is given, but chose ${quote(String(given))}. That item was deleted again.`,
      );
    },
  };
}
