import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { request } from "../api/request.js";
import { appPath } from "../api/settings.js";
import { useDebounced } from "../controls/use-debounced.js";
import { useCatalog } from "../model/catalog.js";
import { leavesOf, someField } from "../model/fields.js";
import { valueAt } from "../model/paths.js";
import type { Collection, Field, Values } from "../model/types.js";
import { encode, overlay } from "./draft-values.js";
import { type Draft, isWithin } from "./use-draft.js";

/** Describes a collection for one item, stored or not. */
export function describe(collection: string, item: Values): Promise<Collection> {
  return request("POST", appPath(collection, "_meta"), { body: item });
}

function dependsOnItem({ conditional, rights }: Field): boolean {
  return conditional || rights.read === null || rights.modify === null;
}

/**
 * Has the server judge an item as it is typed: which fields exist and may be changed, and whether one is valid.
 * `fixed` is the item's `_id`, or what a new item is given beside the form.
 */
export function useLiveFields(collection: Collection, draft: Draft, fixed: Values) {
  const general = useCatalog().get(collection.name).item;
  const isNew = !("_id" in fixed);
  const partial = (paths: string[]) => encode(overlay(fixed, draft.values, paths), isNew).json;
  const leaves = leavesOf(general);
  // A password is sent only to be saved.
  const told = draft.changed.filter(
    (path) => leaves.find((leaf) => leaf.path === path)?.field.type !== "password",
  );
  const typed = useDebounced(JSON.stringify(partial(told)));
  const needed = someField(general, dependsOnItem) && (isNew || told.length > 0);
  const live = useQuery({
    queryKey: ["live", collection.name, typed],
    queryFn: () => describe(collection.name, JSON.parse(typed)),
    enabled: needed,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  // If a request fails, the last answer stands: a field that vanished would be left out of the save.
  const [last, setLast] = useState<Field>();
  const known = needed ? (live.data?.item ?? last) : undefined;
  if (known !== last) setLast(known);
  const fields = known ?? collection.item;

  async function check(inner: string): Promise<void> {
    const path = told.find((leaf) => isWithin(inner, leaf));
    // A member of a list is judged on saving: while it is being filled in, it is bound to be incomplete.
    if (path !== inner) return;
    const value = valueAt(draft.values, path);
    if (value instanceof File) return;
    const body = { item: partial(told), path };
    // The save reports whatever kept this from being answered.
    const verdict = await request<{ error: string | null }>("POST", appPath(collection.name, "_check"), {
      body,
    }).catch(() => undefined);
    if (verdict?.error) draft.flag(path, verdict.error, value);
  }

  return { fields, check };
}
