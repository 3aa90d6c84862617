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

/** Replaces items' lists. A link that stays keeps its position on the far side; a new one goes last there. */
export function setLinksSql(
  draft: Draft,
  reference: Reference,
  lists: ReadonlyMap<string, readonly string[]>,
): Statement {
  const { name, near, far } = draft.join(reference);
  const links = [...lists].flatMap(([id, list]) =>
    [...new Set(list)].map((other, i) => ({ id, other, place: i + 1 })),
  );
  const arrays = [
    draft.array(
      "id",
      links.map(({ id }) => id),
    ),
    draft.array(
      "id",
      links.map(({ other }) => other),
    ),
    draft.array(
      "int",
      links.map(({ place }) => place),
    ),
  ];
  // A plan made while the table was small would scan it whole, for ever.
  draft.prepare = false;
  return draft.finish(
    `with wanted as (select * from unnest(${arrays.join(", ")}) with ordinality w(id, other, place, turn)),
     removed as (
       delete from ${name} j where j.${near}_id = any(${draft.array("id", [...lists.keys()])})
       and not exists (select from wanted w where w.id = j.${near}_id and w.other = j.${far}_id)),
     ends as materialized (
       select other, (select coalesce(max(j.${far}_position), 0) from ${name} j where j.${far}_id = w.other) as last
       from wanted w group by other)
     insert into ${name} as j (${near}_id, ${far}_id, ${near}_position, ${far}_position)
     select id, other, place, last + row_number() over (partition by other order by turn)
     from wanted join ends using (other)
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
