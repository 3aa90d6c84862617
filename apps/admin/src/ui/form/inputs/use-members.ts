import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type Page, queryItems } from "../../api/items.js";
import { request } from "../../api/request.js";
import { appPath } from "../../api/settings.js";
import { useCatalog } from "../../model/catalog.js";
import { fieldsToShow } from "../../model/labels.js";
import { dotted, valueAt } from "../../model/paths.js";
import { allOf, searchFor } from "../../model/search.js";
import type { Collection, Field, Item } from "../../model/types.js";
import { useFormScope } from "../form-context.js";

/** How many members a page of a reference list has. */
export const MEMBERS_PER_PAGE = 10;

interface Asked {
  field: Field;
  path: string;
  target: Collection;
  columns: string[];
  words: string;
  page: number;
  added: string[];
}

/** Loads a page of a reference list's stored members, and the items that are about to join them. */
export function useMembers({ field, path, target, columns, words, page, added }: Asked) {
  const catalog = useCatalog();
  const { stored } = useFormScope();
  const _fields = fieldsToShow(catalog, target, columns);
  const reverse = field.reverse ? dotted(field.reverse) : undefined;
  const linked = stored && reverse && catalog.fieldAt(target, reverse) ? { [reverse]: stored.id } : undefined;
  // A many-to-many or one-way list has an order of its own, which only its ids tell.
  const ordered =
    !linked || (field.fill !== false && catalog.fieldAt(target, reverse ?? "")?.type === "refs");

  async function itemsOf(ids: string[]): Promise<Item[]> {
    if (ids.length === 0) return [];
    const { result } = await queryItems(target.name, {
      _filter: { _id: { $in: ids } },
      _fields,
      _page: ids.length,
      _total: false,
    });
    return result.sort((a, b) => ids.indexOf(a._id) - ids.indexOf(b._id));
  }

  async function load(): Promise<Page> {
    if (!stored) return { result: [], total: 0 };
    const _skip = (page - 1) * MEMBERS_PER_PAGE;
    let membership: object | undefined = linked;
    if (!membership || (ordered && !words)) {
      const owner = await request<Item>(
        "GET",
        `${appPath(stored.collection, stored.id)}?_fields=${encodeURIComponent(path)}`,
      );
      const ids = (valueAt(owner, path) ?? []) as string[];
      if (!words)
        return { result: await itemsOf(ids.slice(_skip, _skip + MEMBERS_PER_PAGE)), total: ids.length };
      membership = { _id: { $in: ids } };
    }
    const { _q, conditions } = searchFor(catalog, target, words);
    return queryItems(target.name, {
      _q,
      _filter: allOf([membership, ...conditions]),
      _fields,
      _page: MEMBERS_PER_PAGE,
      _skip,
    });
  }

  const members = useQuery({
    queryKey: ["members", stored, path, words, page],
    queryFn: load,
    placeholderData: keepPreviousData,
  });
  const joining = useQuery({
    queryKey: ["joining", target.name, _fields, added],
    queryFn: () => itemsOf(added),
    placeholderData: keepPreviousData,
  });
  return { members, linked, joining: (joining.data ?? []).filter(({ _id }) => added.includes(_id)) };
}
