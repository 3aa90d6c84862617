import type { WriteOptions } from "@backlot/core/internal";
import { entriesOf, readFlag, readListQuery, readPaging, readShape, refuseOtherKeys } from "./query.js";
import type { Ask, Route } from "./route.js";

const ITEM = "/:app/:coll/:id";

const idOf = ({ params }: Ask): string => params.id as string;
const nameOf = ({ params }: Ask): string => params.name as string;
const optionsOf = ({ query, version }: Ask): WriteOptions => ({ ...readShape(query), version });
const queryOf = (ask: Ask) => readListQuery(ask.query, ask.limits);
const postedQueryOf = async (ask: Ask) =>
  readListQuery([...ask.query, ...entriesOf(await ask.body())], ask.limits);

function deleteItem(ask: Ask): unknown {
  refuseOtherKeys(ask.query, ["_dry_run"]);
  const dryRun = ask.query.some(([key, value]) => readFlag(key, value));
  return ask.resource.delete(idOf(ask), { dryRun, version: ask.version });
}

/** The routes of a collection. They need no socket, so a batch can call them too. */
export const collectionRoutes: readonly Route<Ask>[] = [
  {
    method: "GET",
    path: ITEM,
    etag: true,
    handle: (ask) => ask.resource.read(idOf(ask), readShape(ask.query)),
  },
  { method: "GET", path: "/:app/:coll", handle: (ask) => ask.resource.list(queryOf(ask)) },
  {
    method: "POST",
    path: "/:app/:coll",
    etag: true,
    handle: async (ask) => ask.resource.create(await ask.body(), readShape(ask.query)),
  },
  {
    method: "PUT",
    path: ITEM,
    etag: true,
    handle: async (ask) => ask.resource.update(idOf(ask), await ask.body(), optionsOf(ask)),
  },
  {
    method: "PATCH",
    path: ITEM,
    etag: true,
    handle: async (ask) => ask.resource.patch(idOf(ask), await ask.body(), optionsOf(ask)),
  },
  { method: "DELETE", path: ITEM, handle: deleteItem },
  {
    method: "POST",
    path: "/:app/:coll/_query",
    handle: async (ask) => ask.resource.list(await postedQueryOf(ask)),
  },
  { method: "POST", path: "/:app/:coll/_check", handle: async (ask) => ask.resource.check(await ask.body()) },
  {
    method: "POST",
    path: "/:app/:coll/_meta",
    handle: async (ask) => ask.resource.describe(await ask.body()),
  },
  {
    method: "POST",
    path: "/:app/:coll/_actions/:name/:id",
    etag: "item",
    handle: async (ask) => ask.resource.action(nameOf(ask), idOf(ask), await ask.body(), optionsOf(ask)),
  },
  {
    method: "GET",
    path: "/:app/:coll/_selections/:name",
    handle: (ask) => ask.resource.selection(nameOf(ask), queryOf(ask)),
  },
  {
    method: "POST",
    path: "/:app/:coll/_selections/:name",
    handle: async (ask) => ask.resource.selection(nameOf(ask), await postedQueryOf(ask)),
  },
  {
    method: "GET",
    path: "/:app/:coll/_deleted",
    handle: (ask) => ask.resource.deleted(readPaging(ask.query)),
  },
  {
    method: "GET",
    path: `${ITEM}/_history`,
    handle: (ask) => ask.resource.history(idOf(ask), readPaging(ask.query)),
  },
  {
    method: "POST",
    path: `${ITEM}/_history/:version/restore`,
    etag: true,
    handle: (ask) => ask.resource.restore(idOf(ask), Number(ask.params.version), optionsOf(ask)),
  },
];
