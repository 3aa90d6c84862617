import type { Stored } from "@backlot/connector";
import { sameJson, valueAt } from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import { managedValues } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";

/** Has each file or the like that a write drops let go of, once the write has committed. */
export function releaseManaged(
  call: WriteCall,
  model: Model,
  before: Stored,
  after: Stored | undefined,
): void {
  for (const { field, keys, path } of model.managed) {
    const kept = managedValues(field, valueAt(after, keys), path);
    for (const { lifecycle, value, path: at } of managedValues(field, valueAt(before, keys), path)) {
      if (!lifecycle.release || kept.some((one) => sameJson(one.value, value))) continue;
      lifecycle.release(value, { app: call.scope, collection: model.name, path: at }, call.frame);
    }
  }
}
