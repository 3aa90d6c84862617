import type { Column, Reference } from "@backlot/connector";
import type { Statement } from "../pool/statement.js";
import { columnSql, type Draft } from "./draft.js";

/** Each item's id, with a JSON list of the ids that a join table links it to. */
export function linksSql(draft: Draft, reference: Reference, ids: readonly string[]): Statement {
  const { name, near, far } = draft.join(reference);
  return draft.finish(
    `select ${near}_id, json_agg(${far}_id order by ${near}_position, ${far}_id) from ${name}` +
      ` where ${near}_id = any(${draft.array("id", ids)}) group by ${near}_id`,
  );
}

type Lists = ReadonlyMap<string, readonly string[]>;

/** Lists as a table of each item, each of its members, and that member's place. */
function pairsSql(draft: Draft, lists: Lists): string {
  const links = [...lists].flatMap(([id, list]) =>
    [...new Set(list)].map((other, i) => ({ id, other, place: i + 1 })),
  );
  const column = (kind: "id" | "int", key: "id" | "other" | "place") =>
    draft.array(
      kind,
      links.map((link) => link[key]),
    );
  const arrays = [column("id", "id"), column("id", "other"), column("int", "place")];
  return `select * from unnest(${arrays.join(", ")}) with ordinality w(id, other, place, turn)`;
}

/**
 * Replaces items' lists. A link that stays keeps its position on the far side; a new one goes last there. Given
 * the lists as they were read, it adds and removes only what differs from those.
 */
export function setLinksSql(draft: Draft, reference: Reference, lists: Lists, before?: Lists): Statement {
  const { name, near, far } = draft.join(reference);
  const known = before
    ? pairsSql(draft, before)
    : `select ${near}_id as id, ${far}_id as other from ${name} where ${near}_id = any(${draft.array("id", [...lists.keys()])})`;
  const isLink = (as: string) => `j.${near}_id = ${as}.id and j.${far}_id = ${as}.other`;
  // A plan made while the table was small would scan it whole, for ever.
  draft.prepare = false;
  return draft.finish(
    `with wanted as materialized (${pairsSql(draft, lists)}), known as materialized (${known}),
     gone as (select id, other from known except select id, other from wanted),
     fresh as materialized (
       select * from wanted w where not exists (select from known k where k.id = w.id and k.other = w.other)),
     removed as (delete from ${name} j using gone g where ${isLink("g")}),
     moved as (
       update ${name} j set ${near}_position = w.place from wanted w join known using (id, other)
       where ${isLink("w")} and j.${near}_position <> w.place),
     ends as materialized (
       select other, (select coalesce(max(j.${far}_position), 0) from ${name} j where j.${far}_id = w.other) as last
       from fresh w group by other)
     insert into ${name} as j (${near}_id, ${far}_id, ${near}_position, ${far}_position)
     select id, other, place, last + row_number() over (partition by other order by turn)
     from fresh join ends using (other)
     on conflict (from_id, to_id) do update set ${near}_position = excluded.${near}_position
     where j.${near}_position <> excluded.${near}_position`,
  );
}

/** The ids that a derived reference to its own table reaches, step after step. `union` ends a cycle. */
export function descendantsSql(draft: Draft, reference: Reference, ids: readonly string[]): Statement {
  const table = draft.table(reference.target);
  const parent = columnSql(reference.reverse.column as Column);
  draft.prepare = false;
  return draft.finish(
    `with recursive reached as (
       select t._id, t._order from ${table} t where t.${parent} = any(${draft.array("id", ids)})
       union select t._id, t._order from ${table} t join reached on t.${parent} = reached._id)
     select _id from reached order by _order`,
  );
}
