import { useQuery } from "@tanstack/react-query";
import { Ban, Trash2, Unlink } from "lucide-react";
import { useNotify } from "ra-core";
import { useState } from "react";
import { ApiError, hasStatus } from "../api/api-error.js";
import { batch, itemPath } from "../api/items.js";
import { useWrite } from "../api/use-write.js";
import { Dialog } from "../controls/dialog.js";
import { Pending } from "../controls/notice.js";
import { TextField } from "../controls/text-field.js";
import { useCatalog } from "../model/catalog.js";
import { counted, singular } from "../model/names.js";
import type { Collection, Item } from "../model/types.js";
import { isTenants } from "../operator/console.js";
import { ReferenceLabel, useLabel } from "../values/reference-label.js";
import { blockageOf } from "./blockage.js";

type Report = Record<"deleted" | "unlinked", Record<string, number>>;

interface Props {
  collection: Collection;
  items: Item[];
  /** The label of the one item, if it is already known. */
  label?: string;
  onClose(): void;
  onDeleted?(): unknown;
}

/** Says what a delete would remove, unlink or be blocked by, and then does it, all or nothing. */
export function DeleteDialog({ collection, items, label, onClose, onDeleted }: Props) {
  const catalog = useCatalog();
  const notify = useNotify();
  const [typedName, setTypedName] = useState("");
  const only = items.length === 1 ? items[0] : undefined;
  const found = useLabel(collection.name, only && !label ? only._id : null);
  const subject = only ? `“${label ?? found.label}”` : counted(items.length, collection);
  const nameToType = isTenants(collection) ? String(only?.name) : undefined;

  const run = (suffix: string) =>
    batch<Report>(
      items.map(({ _id }) => ({ method: "DELETE", path: itemPath(collection.name, _id) + suffix })),
    );
  const remove = useWrite(
    () => run(""),
    () => {
      notify(`Deleted ${subject}`);
      onClose();
      return onDeleted?.();
    },
  );
  const dryRun = useQuery({
    queryKey: ["delete", collection.name, items.map(({ _id }) => _id)],
    queryFn: () => run("?_dry_run=true"),
    enabled: remove.isIdle,
    staleTime: "static",
    gcTime: 0,
  });
  const refusal = hasStatus(dryRun.error, 409) || hasStatus(dryRun.error, 403) ? dryRun.error : undefined;
  const culprit = refusal instanceof ApiError && !only ? items[refusal.body.index ?? -1] : undefined;

  function totals(kind: keyof Report): string[] {
    const sums = new Map<string, number>();
    for (const [name, count] of (dryRun.data ?? []).flatMap((report) => Object.entries(report[kind]))) {
      if (count > 0) sums.set(name, (sums.get(name) ?? 0) + count);
    }
    return [...sums].map(([name, count]) => {
      // Each item is tried by itself, so what several of them lead to is counted for each.
      const sources = dryRun.data?.filter((report) => report[kind][name]).length ?? 0;
      const onlyTicked = kind === "deleted" && name === collection.name && count === items.length;
      return (sources > 1 && !onlyTicked ? "Up to " : "") + counted(count, catalog.find(name) ?? { name });
    });
  }

  const confirmed = nameToType === undefined || typedName === nameToType;
  return (
    <Dialog
      title={`Delete ${subject}?`}
      onClose={onClose}
      cancelLabel={refusal ? "Close" : "Cancel"}
      submit={
        refusal
          ? undefined
          : { label: "Delete", run: remove.mutate, danger: true, disabled: !dryRun.data || !confirmed }
      }
      busy={remove.isPending}
      error={remove.error}
    >
      {refusal && (
        <div className="notice bad" role="alert">
          <Ban />
          <p>
            <strong>
              {culprit ? (
                <>
                  “<ReferenceLabel collection={collection.name} target={culprit._id} plain />” cannot be
                  deleted.
                </>
              ) : (
                `${only ? `This ${singular(collection)}` : "These"} cannot be deleted.`
              )}
            </strong>{" "}
            {blockageOf(catalog, collection, refusal)}
          </p>
        </div>
      )}
      {!refusal && !dryRun.data && <Pending query={dryRun} />}
      {dryRun.data && (
        <>
          <ul className="effects">
            {totals("deleted").map((line) => (
              <li key={line}>
                <Trash2 className="bad" /> {line} will be deleted
              </li>
            ))}
            {totals("unlinked").map((line) => (
              <li key={line}>
                <Unlink /> {line} will be kept, but unlinked
              </li>
            ))}
          </ul>
          <p className="muted">
            {nameToType !== undefined
              ? "All of this tenant’s data and files go with it. This cannot be undone."
              : collection.history
                ? `${only ? "It" : "They"} can be restored from the trash.`
                : "This cannot be undone."}
          </p>
        </>
      )}
      {nameToType !== undefined && !refusal && (
        <TextField
          label={`Type ${nameToType} to confirm`}
          autoComplete="off"
          value={typedName}
          onText={setTypedName}
        />
      )}
    </Dialog>
  );
}
