import type { Extra } from "@backlot/connector";
import { idColumn, versionColumn } from "@backlot/connector/internal";
import { RightsError } from "@backlot/schema";
import type { Entry } from "@backlot/schema/internal";
import { refused } from "../access.js";
import type { Call } from "../app/call.js";
import type { Model } from "../model/model.js";
import { findOne } from "../read/list.js";
import { requireVersion } from "./update.js";

/** A write that is still to come: of one field of a new or a stored item, or an action. */
export interface Intent {
  readonly id?: string | undefined;
  readonly version?: number | undefined;
  readonly entry?: Entry | undefined;
  readonly action?: string | undefined;
}

/** Refuses a write that is sure to fail, before an upload is taken in for it. The write itself checks again. */
export async function foresee(
  call: Call,
  model: Model,
  { id, version, entry, action }: Intent,
): Promise<void> {
  const { access } = call;
  const onField = entry ? access.field(model, entry, "modify") : true;
  if (id === undefined) {
    if (access.items(model, "create") === false) throw refused(model, "create");
    if (onField === false) throw refused(model, "modify", entry?.path);
    return;
  }
  const onItem =
    action === undefined
      ? access.items(model, "modify")
      : access.granted(model, model.spec.actions.get(action)?.can);
  const extras = [onItem, onField].map((where): Extra => ({ is: "flag", where }));
  const row = await findOne(call, model, id, { select: { columns: [idColumn, versionColumn], extras } });
  if (!row.extras[0] && action !== undefined)
    throw new RightsError(`You may not run the action ${action} on this item of ${model.name}`);
  if (!row.extras[0]) throw refused(model, "modify");
  if (!row.extras[1]) throw refused(model, "modify", entry?.path);
  requireVersion(model, row.item, version);
}
