import { useNotify } from "ra-core";
import { appPath } from "../api/settings.js";
import { blankOf, overlay } from "../form/draft-values.js";
import type { FormScope } from "../form/form-context.js";
import { useDraft } from "../form/use-draft.js";
import { useLiveFields } from "../form/use-live-fields.js";
import { useSubmit } from "../form/use-submit.js";
import { sentence, singular } from "../model/names.js";
import { withValue } from "../model/paths.js";
import type { Collection, Item, Values } from "../model/types.js";
import { isTenants } from "../operator/console.js";

/** A reference that a new item is given without the user being asked. */
export interface FixedLink {
  path: string;
  value: string | string[];
}

/** The form of a new item. */
export function useCreation(collection: Collection, onCreated: (item: Item) => void, link?: FixedLink) {
  const notify = useNotify();
  const draft = useDraft(collection.item, blankOf({ ...collection.item, type: "dict" }) as Values);
  const fixed: Values = link ? withValue({}, link.path, link.value) : {};
  const { fields, check } = useLiveFields(collection, draft, fixed);
  const submit = useSubmit<Item>(draft, (item) => {
    notify(`${sentence(singular(collection))} created`);
    onCreated(item);
  });
  // A tenant starts active, and gets its domains once it exists.
  const omit = [...(link ? [link.path] : []), ...(isTenants(collection) ? ["deactivated", "domains"] : [])];
  const sent = submit.isPending || submit.isSuccess;
  const scope: FormScope = { draft, check, omit, sent };
  function save(): void {
    if (sent) return;
    submit.mutate({
      method: "POST",
      path: appPath(collection.name),
      values: overlay(fixed, draft.values, draft.changedIn(fields)),
    });
  }
  return { scope, fields, submit, save };
}
