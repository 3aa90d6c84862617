import { Pencil, Trash2 } from "lucide-react";
import { useState } from "react";
import { DeleteDialog } from "../item/delete-dialog.js";
import { counted } from "../model/names.js";
import type { Collection, Item } from "../model/types.js";
import { isTenants } from "../operator/console.js";
import { BulkEditDialog } from "./bulk-edit-dialog.js";

/** What the user may do to several items at once. Tenants are deleted one at a time, each by its name. */
export function bulkRights(collection: Collection) {
  return {
    edit: collection.rights.modify !== false,
    delete: collection.rights.delete !== false && !isTenants(collection),
  };
}

/** The buttons for the ticked rows. */
export function BulkBar({
  collection,
  items,
  onClear,
}: {
  collection: Collection;
  items: Item[];
  onClear(): void;
}) {
  // A dialog keeps the items that it was opened for, whatever happens to the list behind it.
  const [task, setTask] = useState<{ kind: "edit" | "delete"; items: Item[] }>();
  const may = bulkRights(collection);
  const close = () => setTask(undefined);
  return (
    <>
      {items.length > 0 && (
        <div className="bulk-bar">
          <strong role="status">{counted(items.length, collection)} selected</strong>
          {may.edit && (
            <button type="button" className="button" onClick={() => setTask({ kind: "edit", items })}>
              <Pencil /> Edit
            </button>
          )}
          {may.delete && (
            <button type="button" className="button" onClick={() => setTask({ kind: "delete", items })}>
              <Trash2 /> Delete
            </button>
          )}
          <button type="button" className="button quiet" onClick={onClear}>
            Clear
          </button>
        </div>
      )}
      {task?.kind === "delete" && (
        <DeleteDialog collection={collection} items={task.items} onClose={close} onDeleted={onClear} />
      )}
      {task?.kind === "edit" && (
        <BulkEditDialog
          collection={collection}
          items={task.items}
          onClose={close}
          onDone={() => {
            close();
            onClear();
          }}
        />
      )}
    </>
  );
}
