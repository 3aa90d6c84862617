import { Dialog } from "../controls/dialog.js";
import { UploadProgress } from "../controls/drop-zone.js";
import { Fields } from "../form/fields.js";
import { FormContext } from "../form/form-context.js";
import { FormError } from "../form/form-error.js";
import { leavesOf } from "../model/fields.js";
import { singular } from "../model/names.js";
import type { Collection } from "../model/types.js";
import { type FixedLink, useCreation } from "./use-creation.js";

/** Creates an item that belongs to the one on screen, without leaving it. */
export function CreateDialog({
  collection,
  link,
  onClose,
}: {
  collection: Collection;
  link: FixedLink;
  onClose(): void;
}) {
  const { scope, fields, submit, save } = useCreation(collection, onClose, link);
  const lists = leavesOf(fields).filter(({ field }) => field.type === "refs" && !field.required);
  return (
    <Dialog
      title={`New ${singular(collection)}`}
      wide
      onClose={onClose}
      submit={{ label: "Create", run: save }}
      busy={submit.isPending}
      unsaved={scope.draft.changed.length > 0}
    >
      <FormContext value={{ ...scope, omit: [link.path, ...lists.map(({ path }) => path)] }}>
        <Fields dict={fields} />
        <FormError fields={fields} error={submit.error} />
        <UploadProgress share={submit.progress} />
      </FormContext>
    </Dialog>
  );
}
