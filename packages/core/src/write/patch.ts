import type { Stored } from "@backlot/connector";
import { type PatchOperation, patch } from "@backlot/schema";
import { changesBetween, dottedPath, putAt, valueAt } from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import { isSecret } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";
import { findOne } from "../read/list.js";
import { type Plan, planAnswer } from "../read/plan.js";
import { present } from "../read/present.js";
import { readWrite } from "./draft.js";
import { saveChanges } from "./save.js";
import { requireVersion } from "./update.js";

/** The fields that the operations name, though a default read leaves them out. */
function namedExtras(model: Model, operations: unknown) {
  const paths = [operations]
    .flat()
    .flatMap((one) => [(one as PatchOperation)?.path, (one as PatchOperation)?.from]);
  const dotted = paths
    .filter((path) => typeof path === "string")
    .map((path) => `${dottedPath(path.replace(/^\//, "").replaceAll("/", "."))}.`);
  return model.shape.leaves.filter(
    ({ path, field }) =>
      (field.options.fill === false || isSecret(field)) && dotted.some((one) => one.startsWith(`${path}.`)),
  );
}

/** Patches the item as the user sees it, so a `test` or a `copy` cannot reach what is hidden; then saves the difference. */
export async function patchItem(
  call: WriteCall,
  plan: Plan,
  id: string,
  operations: unknown,
  version: number | undefined,
): Promise<Stored> {
  const { model } = plan;
  const extras = namedExtras(model, operations);
  const visible = planAnswer(call.access, model, { fields: ["*", ...extras.map(({ path }) => path)] });
  const row = await findOne(call, model, id, { select: visible.select, lock: "change" });
  requireVersion(model, row.item, version);
  const [before] = (await present(call, visible, [row])) as [Stored];
  for (const { keys } of extras) if (valueAt(before, keys) === undefined) putAt(before, keys, null);

  const after = patch(before, operations as PatchOperation[]);
  return saveChanges(call, plan, readWrite(model, changesBetween(model.shape.root, before, after), id));
}
