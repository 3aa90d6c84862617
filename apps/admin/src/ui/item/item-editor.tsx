import { Trash2 } from "lucide-react";
import { useState } from "react";
import { Link, useNavigate, useSearchParams } from "react-router";
import { Fields } from "../form/fields.js";
import { FormContext } from "../form/form-context.js";
import { FormError } from "../form/form-error.js";
import { LeaveGuard, SETTLED } from "../form/leave-guard.js";
import { PageForm, SaveButton } from "../form/page-form.js";
import { useCatalog } from "../model/catalog.js";
import { labelPaths } from "../model/labels.js";
import { valueAt } from "../model/paths.js";
import type { Collection, Item } from "../model/types.js";
import { isTenants } from "../operator/console.js";
import { TenantButtons } from "../operator/tenant-buttons.js";
import { Page } from "../shell/page.js";
import { useLabel } from "../values/reference-label.js";
import { ActionButtons } from "./action-buttons.js";
import { ConflictDialog } from "./conflict-dialog.js";
import { DeleteDialog } from "./delete-dialog.js";
import { History } from "./history.js";
import { ItemFacts } from "./item-facts.js";
import { useEditing } from "./use-editing.js";

/** An item's form, buttons and history. `collection` is described for this item. */
export function ItemEditor({ collection, item }: { collection: Collection; item: Item }) {
  const navigate = useNavigate();
  const showsHistory = useSearchParams()[0].get("tab") === "history" && collection.history;
  const [deleting, setDeleting] = useState(false);
  const { draft, dirty, fields, check, submit, theirs, save, discard, resolve } = useEditing(
    collection,
    item,
  );
  // A label that crosses a reference is not in the item as it was read.
  const holdsLabel = labelPaths(useCatalog(), collection).every((path) => valueAt(item, path) !== undefined);
  const { label } = useLabel(collection.name, holdsLabel ? item : item._id);
  const readOnly = collection.rights.modify === false;
  const stored = { collection: collection.name, id: item._id };
  // A tenant's app and first admin are given once, when it is created.
  const settled = isTenants(collection) && { omit: ["admin"], locked: ["app"] };

  const buttons = (
    <>
      {isTenants(collection) && <TenantButtons collection={collection} tenant={item} disabled={dirty} />}
      <ActionButtons collection={collection} item={item} label={label} disabled={dirty} />
      {collection.rights.delete !== false && (
        <button type="button" className="button" onClick={() => setDeleting(true)}>
          <Trash2 /> Delete
        </button>
      )}
      {dirty && (
        <button type="button" className="button" onClick={discard}>
          Discard edits
        </button>
      )}
      {!readOnly && <SaveButton label="Save" idle={!dirty} submit={submit} />}
    </>
  );
  const badge = readOnly ? (
    <span className="tag">Read only</span>
  ) : (
    dirty && <span className="tag warn">Unsaved</span>
  );

  return (
    <Page title={label} parent={collection} badge={badge} buttons={buttons}>
      {collection.history && (
        <nav className="tabs" aria-label="Item">
          <Link replace to="?" aria-current={showsHistory ? undefined : "page"}>
            Details
          </Link>
          <Link replace to="?tab=history" aria-current={showsHistory ? "page" : undefined}>
            History
          </Link>
        </nav>
      )}
      <div className="item-layout">
        <FormContext value={{ draft, check, stored, readOnly, ...settled }}>
          <PageForm onSave={save} hidden={showsHistory && !submit.error}>
            <FormError fields={fields} error={theirs ? null : submit.error} />
            <Fields dict={fields} />
          </PageForm>
        </FormContext>
        {showsHistory && <History collection={collection} item={item} dirty={dirty} />}
        <ItemFacts item={item} />
      </div>
      {theirs && (
        <ConflictDialog
          collection={collection}
          draft={draft}
          changed={draft.changedIn(fields)}
          theirs={theirs}
          onResolve={resolve}
        />
      )}
      {deleting && (
        <DeleteDialog
          collection={collection}
          items={[item]}
          label={label}
          onClose={() => setDeleting(false)}
          onDeleted={() =>
            navigate(`/${collection.name}`, { replace: true, state: SETTLED, flushSync: true })
          }
        />
      )}
      <LeaveGuard dirty={dirty} />
    </Page>
  );
}
