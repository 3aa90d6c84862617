import type { DataProvider, GetListParams, GetManyParams } from "ra-core";
import { listQuery } from "../list/list-query.js";
import type { Catalog } from "../model/catalog.js";
import { fieldsToShow } from "../model/labels.js";
import type { Item } from "../model/types.js";
import { type Page, queryItems } from "./items.js";
import { request } from "./request.js";
import { appPath } from "./settings.js";

/** An item as react-admin holds it. It is wrapped, because a model may have a field named `id`. */
export interface Row {
  id: string;
  item: Item;
  /** In a selection, the value of each column. */
  cells?: unknown[];
}

/** Wraps an item for react-admin. */
export function rowOf(item: Item): Row {
  return { id: item._id, item };
}

/** Answers react-admin's reads. Writes do not pass through it: they need `If-Match`, progress and batches. */
export function dataProvider(catalog: Catalog): DataProvider {
  async function getList(name: string, { filter, sort, pagination, meta }: GetListParams) {
    const collection = catalog.get(name);
    const { page = 1, perPage = 25 } = pagination ?? {};
    const query = {
      ...listQuery(catalog, collection, filter, sort),
      _page: perPage,
      _skip: (page - 1) * perPage,
    };
    if (filter.view) {
      const path = appPath(name, "_selections", filter.view);
      const { result, total } = await request<Page<[string, ...unknown[]]>>("POST", path, { body: query });
      return { data: result.map(([id, ...cells]): Row => ({ id, item: { _id: id }, cells })), total };
    }
    const _fields = fieldsToShow(catalog, collection, meta.columns);
    const { result, total } = await queryItems(name, { ...query, _fields });
    return { data: result.map(rowOf), total };
  }

  async function getMany(name: string, { ids }: GetManyParams) {
    const _fields = fieldsToShow(catalog, catalog.get(name), []);
    const query = { _filter: { _id: { $in: ids } }, _fields, _page: ids.length, _total: false };
    return { data: (await queryItems(name, query)).result.map(rowOf) };
  }

  return { getList, getMany } as DataProvider;
}
