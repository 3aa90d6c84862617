import type { Position } from "@backlot/connector";
import type { Json } from "@backlot/schema";
import { valueAt } from "@backlot/schema/internal";
import { Call, type Scope } from "../app/call.js";
import type { Model } from "../model/model.js";

const BATCH = 100;

/** The committed value of every field that holds a file or the like, whatever rights, views and `exists` say. */
export async function* storedValues(scope: Scope, model: Model): AsyncGenerator<Json> {
  if (model.managed.length === 0) return;
  const { storage } = new Call(scope, undefined);
  let after: Position | undefined;
  do {
    const { rows, next } = await storage.find(model.table, {
      where: true,
      select: model.stored,
      limit: BATCH,
      after,
    });
    for (const { item } of rows) for (const { keys } of model.managed) yield valueAt(item, keys) ?? null;
    after = next ?? undefined;
  } while (after);
}
