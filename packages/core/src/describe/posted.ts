import type { Stored } from "@backlot/connector";
import { and, withIds } from "@backlot/connector/internal";
import type { Issue } from "@backlot/schema";
import {
  type Assignment,
  assign,
  attempt,
  blankItem,
  isId,
  isPlainObject,
  putAt,
} from "@backlot/schema/internal";
import type { Call } from "../app/call.js";
import { firstMeta } from "../model/meta.js";
import type { Model } from "../model/model.js";
import { wholeItem } from "../model/whole.js";
import { readWrite } from "../write/draft.js";

/** A partial item from a form, laid over the stored item that its `_id` names. */
export interface Posted {
  /** None for a new item, and for one that the user may not read. */
  readonly stored: Stored | undefined;
  readonly item: Stored;
  readonly assignments: readonly Assignment[];
  readonly issues: Issue[];
}

/** Reads a partial item without writing anything. */
export async function readPosted(call: Call, model: Model, input: unknown): Promise<Posted> {
  const write = readWrite(model, input ?? {});
  const where = isId(write.id) && and([withIds([write.id]), call.access.items(model, "read")]);
  const [row] =
    where === false ? [] : (await call.storage.find(model.table, { where, select: model.whole })).rows;
  const stored = row && wholeItem(model, row);

  const issues = [...write.issues];
  const assignments = write.assignments.filter(
    ({ entry, value }) => !(model.references.has(entry) && isPlainObject(value)),
  );
  let item = attempt(true, undefined, () => assign(model.shape, stored, assignments, issues, call.scope));
  if (!item) {
    // A transform or a default could not cope with what the item still lacks.
    item = structuredClone(stored) ?? blankItem(model.shape);
    for (const { entry, value } of assignments) putAt(item, entry.keys, value);
  }
  return {
    stored,
    assignments,
    issues,
    item: { _id: write.id ?? "_new", _meta: firstMeta(call.user, new Date().toISOString()), ...item },
  };
}
