import { useNotify } from "ra-core";
import { useState } from "react";
import { hasStatus } from "../api/api-error.js";
import { request } from "../api/request.js";
import { appPath } from "../api/settings.js";
import { overlay } from "../form/draft-values.js";
import { useDraft } from "../form/use-draft.js";
import { useLiveFields } from "../form/use-live-fields.js";
import { useSubmit } from "../form/use-submit.js";
import type { Collection, Item, Values } from "../model/types.js";

const versionOf = (item: Item): number => item._meta?.version ?? 0;

/** The form of a stored item. `item` is the newest that has been read, which the form adopts while it has no edits. */
export function useEditing(collection: Collection, item: Item) {
  const notify = useNotify();
  const path = appPath(collection.name, item._id);
  const draft = useDraft(collection.item, item);
  const { fields, check } = useLiveFields(collection, draft, { _id: item._id });
  const submit = useSubmit<Item>(draft);
  /** What someone else saved first. */
  const [theirs, setTheirs] = useState<Item>();
  const [adopted, setAdopted] = useState(item);
  const dirty = draft.changed.length > 0;
  if (item !== adopted && !dirty && !submit.isPending) {
    setAdopted(item);
    if (versionOf(item) >= versionOf(draft.base)) draft.restart(item);
  }

  function write(base: Item, paths: string[], values: Values): void {
    submit.mutate(
      { method: "PUT", path, values: overlay({}, values, paths), ifMatch: base._meta?.version },
      {
        onSuccess(saved) {
          draft.restart(saved, values);
          notify("Saved");
        },
        onError(error) {
          // If this read fails too, the refusal stays on screen and the user can save again.
          if (hasStatus(error, 412)) request<Item>("GET", path).then(setTheirs, () => {});
        },
      },
    );
  }

  return {
    draft,
    dirty,
    fields,
    check,
    submit,
    theirs,
    save(): void {
      if (dirty && !submit.isPending) write(draft.base, draft.changedIn(fields), draft.values);
    },
    discard(): void {
      submit.reset();
      draft.restart(draft.base);
    },
    /** Ends a conflict by saving the edits at `kept` over the other version. Without `kept`, nothing changes. */
    resolve(kept?: string[]): void {
      setTheirs(undefined);
      submit.reset();
      if (!theirs || !kept) return;
      const values = overlay(theirs, draft.values, kept);
      draft.restart(theirs, overlay(draft.values, theirs, kept));
      if (kept.length > 0) write(theirs, kept, values);
    },
  };
}
