import { and, compare, not, withIds } from "@backlot/connector/internal";
import { idsOnly, without } from "@backlot/refs/internal";
import {
  checkItem,
  dottedPath,
  type Entry,
  invalidAt,
  isPlainObject,
  valueAt,
} from "@backlot/schema/internal";
import type { Call } from "../app/call.js";
import { type Model, targetOf } from "../model/model.js";
import { idsAt } from "../write/draft.js";
import { missingTarget, unlinkable } from "../write/targets.js";
import { type Posted, readPosted } from "./posted.js";

/** What only the store can tell. It looks at nothing that the user may not read, so a save may still be refused. */
async function storedFault(
  call: Call,
  model: Model,
  entry: Entry,
  { item, stored }: Posted,
): Promise<string | undefined> {
  const reference = model.references.get(entry);
  if (reference) {
    // A link that is there already may stay. In a hidden field, saying so would confirm a guess at it.
    const right = call.access.field(model, entry, "read");
    const [stays] =
      stored && reference.column ? await call.storage.matching(model.table, [stored], right) : [];
    const [missing] = await unlinkable(
      call,
      targetOf(model, reference),
      without(idsAt(item, entry), stays ? idsAt(stored, entry) : []),
    );
    if (missing !== undefined) return missingTarget(entry.path, reference.target.name, missing).message;
  }
  const column = model.table.columns.get(entry.path);
  const value = valueAt(item, entry.keys) ?? null;
  if (!column || !entry.field.options.unique || column.kind === "json" || value === null) return undefined;
  const { access } = call;
  const where = and([
    compare(column, { op: "eq", value }),
    not(withIds([item._id])),
    access.items(model, "read"),
    access.visible(model, entry),
  ]);
  const isTaken =
    where !== false &&
    (await call.storage.find(model.table, { where, select: idsOnly, limit: 1 })).rows.length > 0;
  return isTaken ? "is taken" : undefined;
}

/** Judges one field of a partial item, and says why it is wrong, or `null`. */
export async function checkField(call: Call, model: Model, body: unknown): Promise<{ error: string | null }> {
  if (!isPlainObject(body) || typeof body.path !== "string")
    throw invalidAt("path", "is required: send { item, path }");
  const path = dottedPath(body.path);
  const isAbout = (other: string) => `${other}.`.startsWith(`${path}.`);
  const entries = model.shape.leaves.filter(
    (entry) => isAbout(entry.path) || path.startsWith(`${entry.path}.`),
  );
  if (entries.length === 0) throw invalidAt("path", `is not a field of ${model.name}`);

  const posted = await readPosted(call, model, body.item);
  const given = new Set(posted.assignments.map(({ entry }) => entry));
  // Judging a stored value that the user may not read would say something about it.
  const judged = entries.filter(
    (entry) => !posted.stored || given.has(entry) || call.access.field(model, entry, "read") === true,
  );
  checkItem(model.shape, posted.item, posted.issues, {
    context: call.scope,
    partial: true,
    changed: new Set(judged),
    given,
  });
  const isHidden = (at: string) =>
    entries.some((entry) => !judged.includes(entry) && `${at}.`.startsWith(`${entry.path}.`));
  // A dict or a list that was sent as something else leaves nothing in it to judge.
  const isAround = (at: string) =>
    path.startsWith(`${at}.`) && typeof (valueAt(body.item, at.split(".")) ?? {}) !== "object";
  const issue = posted.issues.find(
    (one) =>
      (isAbout(one.path) || isAround(one.path)) &&
      (!isHidden(one.path) || valueAt(body.item, one.path.split(".")) !== undefined),
  );
  if (issue) return { error: issue.path === path ? issue.message : `${issue.path} ${issue.message}` };
  for (const entry of entries) {
    const error = given.has(entry) ? await storedFault(call, model, entry, posted) : undefined;
    if (error) return { error };
  }
  return { error: null };
}
