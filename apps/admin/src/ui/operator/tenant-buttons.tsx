import { ExternalLink, Power } from "lucide-react";
import { useNotify } from "ra-core";
import { useState } from "react";
import { request } from "../api/request.js";
import { appPath } from "../api/settings.js";
import { useWrite } from "../api/use-write.js";
import { Dialog } from "../controls/dialog.js";
import type { Collection, Item } from "../model/types.js";
import { tenantUrl } from "./console.js";

/** Leads to a tenant's own admin UI, where the operator is a stranger and must sign in. */
export function OpenTenant({ tenant }: { tenant: Item }) {
  const url = tenantUrl(tenant);
  if (!url || tenant.deactivated) return null;
  return (
    <a className="button" href={url} target="_blank" rel="noreferrer" aria-label={`Open ${tenant.name}`}>
      <ExternalLink /> Open
    </a>
  );
}

/** What an operator does to a tenant, beside editing it. */
export function TenantButtons({
  collection,
  tenant,
  disabled,
}: {
  collection: Collection;
  tenant: Item;
  disabled: boolean;
}) {
  const notify = useNotify();
  const [asking, setAsking] = useState(false);
  const deactivated = !tenant.deactivated;
  const verb = deactivated ? "Deactivate" : "Activate";
  const toggle = useWrite(
    () => request("PUT", appPath(collection.name, tenant._id), { body: { deactivated } }),
    () => {
      notify(`${verb}d ${tenant.name}`);
      setAsking(false);
    },
  );
  return (
    <>
      <OpenTenant tenant={tenant} />
      <button type="button" className="button" disabled={disabled} onClick={() => setAsking(true)}>
        <Power /> {verb}
      </button>
      {asking && (
        <Dialog
          title={`${verb} ${tenant.name}?`}
          onClose={() => setAsking(false)}
          submit={{ label: verb, run: toggle.mutate, danger: deactivated }}
          busy={toggle.isPending}
          error={toggle.error}
        >
          <p>
            {deactivated
              ? "Its users and its API are refused until you activate it again. Its data is kept."
              : "Its users can sign in again."}
          </p>
        </Dialog>
      )}
    </>
  );
}
