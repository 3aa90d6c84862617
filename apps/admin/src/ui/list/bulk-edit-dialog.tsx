import { X } from "lucide-react";
import { useNotify } from "ra-core";
import { useState } from "react";
import { ApiError } from "../api/api-error.js";
import { batch, itemPath } from "../api/items.js";
import { useWrite } from "../api/use-write.js";
import { Dialog } from "../controls/dialog.js";
import { overlay } from "../form/draft-values.js";
import { AnyField } from "../form/fields.js";
import { FormContext } from "../form/form-context.js";
import { useDraft, writeBody } from "../form/use-draft.js";
import { useCatalog } from "../model/catalog.js";
import { isFile, isReadable, leavesOf, someField } from "../model/fields.js";
import { counted } from "../model/names.js";
import { valueAt } from "../model/paths.js";
import type { Collection, Field, Item } from "../model/types.js";
import { ReferenceLabel } from "../values/reference-label.js";

/** Whether many items can sensibly be given one value of a field. */
function isShareable(field: Field): boolean {
  if (field.computed || field.rights.modify === false || !isReadable(field) || field.type === "refs")
    return false;
  if (field.type === "dict") return true;
  return !someField(field, isFile) && (field.type === "list" || !field.unique);
}

interface Props {
  collection: Collection;
  items: Item[];
  onClose(): void;
  onDone(): void;
}

/** Gives the chosen fields the same value in each item, all or nothing. */
export function BulkEditDialog({ collection, items, onClose, onDone }: Props) {
  const catalog = useCatalog();
  const notify = useNotify();
  const draft = useDraft(collection.item, {});
  const [paths, setPaths] = useState<string[]>([]);
  const leaves = leavesOf(collection.item, isShareable);
  const subject = counted(items.length, collection);
  const edit = useWrite(
    async () => {
      const body = writeBody(overlay({}, draft.values, paths), false);
      return batch(items.map(({ _id }) => ({ method: "PUT", path: itemPath(collection.name, _id), body })));
    },
    () => {
      notify(`Changed ${subject}`);
      onDone();
    },
  );
  const culprit = edit.error instanceof ApiError ? items[edit.error.body.index ?? -1] : undefined;

  return (
    <Dialog
      title={`Edit ${subject}`}
      onClose={onClose}
      submit={{
        label: `Change ${subject}`,
        run: () => edit.mutate(undefined, { onError: draft.showIssues }),
        disabled: paths.length === 0,
      }}
      busy={edit.isPending}
      unsaved={draft.changed.length > 0}
      error={edit.error}
    >
      <p className="muted">Only the fields that you add here change. One that you leave empty is cleared.</p>
      <select
        aria-label="Add a field to change"
        value=""
        onChange={({ target: { value: path } }) => {
          setPaths([...paths, path]);
          draft.set(
            path,
            valueAt(draft.values, path) ?? leaves.find((leaf) => leaf.path === path)?.field.default,
          );
        }}
      >
        <option value="" disabled>
          Add a field to change…
        </option>
        {leaves
          .filter(({ path }) => !paths.includes(path))
          .map(({ path }) => (
            <option key={path} value={path}>
              {catalog.titleOf(collection, path)}
            </option>
          ))}
      </select>
      <FormContext value={{ draft }}>
        {leaves
          .filter(({ path }) => paths.includes(path))
          .map(({ path, field }) => {
            const label = catalog.titleOf(collection, path);
            return (
              <div key={path} className="bulk-field">
                <AnyField field={field} path={path} label={label} />
                <button
                  type="button"
                  className="button quiet icon"
                  aria-label={`Do not change ${label}`}
                  onClick={() => setPaths(paths.filter((one) => one !== path))}
                >
                  <X />
                </button>
              </div>
            );
          })}
      </FormContext>
      {culprit && (
        <p>
          Nothing was changed, because “
          <ReferenceLabel collection={collection.name} target={culprit._id} plain />” was refused.
        </p>
      )}
    </Dialog>
  );
}
