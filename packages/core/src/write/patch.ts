import type { Stored } from "@backlot/connector";
import { type PatchOperation, patch } from "@backlot/schema";
import { changesBetween, dottedPath, type Entry, putAt, removeAt, valueAt } from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import { isSecret } from "../model/lifecycle.js";
import { findOne } from "../read/list.js";
import { type Plan, planAnswer } from "../read/plan.js";
import { present } from "../read/present.js";
import { readWrite } from "./draft.js";
import { saveChanges } from "./save.js";
import { requireVersion } from "./update.js";

/** A view with no name, which leaves nothing out. */
const UNTAGGED_VIEW = "";

/** The start of a pointer or a selector, as a dotted path: up to its first wildcard, filter, slice or descent. */
function namesOf(path: string): string {
  if (!path.startsWith("$")) return path.slice(1).replaceAll("/", ".");
  return dottedPath(/^\$(?:\.[\p{L}\p{N}_]+|\['[^']*'\]|\["[^"]*"\])*/u.exec(path)?.[0] ?? "");
}

/** Tells whether the operations name a field, or something inside it. */
function namedBy(operations: unknown): (entry: Entry) => boolean {
  const named = [operations]
    .flat()
    .flatMap((one) => [(one as PatchOperation)?.path, (one as PatchOperation)?.from])
    .filter((path) => typeof path === "string")
    .map((path) => `${namesOf(path)}.`);
  return ({ path }) => named.some((one) => one.startsWith(`${path}.`));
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
  // What a default read leaves out is there for the operations that name it, and safe from the others.
  const isNamed = namedBy(operations);
  const extras = model.shape.leaves.filter(
    (entry) => (entry.field.options.fill === false || isSecret(entry.field)) && isNamed(entry),
  );
  const fields = ["*", ...extras.map(({ path }) => path)];
  const visible = planAnswer(call.access, model, { fields, view: UNTAGGED_VIEW });
  const row = await findOne(call, model, id, { select: visible.select, lock: "change" });
  requireVersion(model, row.item, version);
  const [before] = (await present(call, visible, [row])) as [Stored];
  for (const { keys } of extras) if (valueAt(before, keys) === undefined) putAt(before, keys, null);
  for (const entry of model.shape.entries)
    if (entry.field.options.views?.includes("!client") && !isNamed(entry)) removeAt(before, entry.keys);

  const after = patch(before, operations as PatchOperation[]);
  const write = readWrite(model, changesBetween(model.shape.root, before, after), id);
  const assignments = write.assignments.map((assignment) => {
    const basis = model.references.has(assignment.entry) && valueAt(before, assignment.entry.keys);
    return Array.isArray(basis) ? { ...assignment, basis: basis as string[] } : assignment;
  });
  return saveChanges(call, plan, { ...write, assignments });
}
