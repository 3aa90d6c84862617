import type { Extra, Stored } from "@backlot/connector";
import { linkOf } from "@backlot/refs/internal";
import { ConflictError, type Issue, type JsonObject, NotFoundError, RightsError } from "@backlot/schema";
import {
  assign,
  checkItem,
  evaluate,
  hasIssue,
  invalid,
  quote,
  readAssignments,
  removeAt,
  type Shape,
  settled,
  valueAt,
} from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import { loadItem } from "../item/item.js";
import { managedValues } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";
import { evaluateRow } from "../model/whole.js";
import { findOne } from "../read/list.js";
import { fewEnough } from "./apply.js";
import { missingTarget, unlinkable } from "./targets.js";
import { requireVersion } from "./update.js";

/** Holds an input's files to their fields' limits, and makes them readable more than once. */
async function holdFiles(call: WriteCall, shape: Shape, input: JsonObject): Promise<void> {
  const values = fewEnough(call, managedValues(shape.root, input, ""), "An action's input");
  for (const { lifecycle, value, path } of values) {
    if (!lifecycle.hold) continue;
    const keys = path.split(".");
    const parent = valueAt(input, keys.slice(0, -1)) as JsonObject;
    const place = { app: call.scope, collection: null, path };
    parent[keys.at(-1) as string] = await lifecycle.hold(value, place, call.frame);
  }
}

async function readInput(
  call: WriteCall,
  shape: Shape,
  input: unknown,
): Promise<Readonly<Record<string, unknown>>> {
  const issues: Issue[] = [];
  const assignments = readAssignments(shape, input ?? {}, issues);
  const given = new Set(assignments.map(({ entry }) => entry));
  const assigned = assign(shape, undefined, assignments, issues, call.scope);
  if (issues.length === 0) await holdFiles(call, shape, assigned);
  const json: JsonObject = checkItem(shape, assigned, issues, { context: call.scope, given });
  for (const { field, keys, path } of shape.leaves) {
    const target = call.scope.backoffice.models.get(linkOf(field)?.collection ?? "");
    if (!target || hasIssue(issues, path)) continue;
    const [missing] = await unlinkable(call, target, [valueAt(json, keys) ?? []].flat() as string[]);
    if (missing !== undefined) issues.push(missingTarget(path, target.name, missing));
  }
  if (issues.length > 0) throw invalid(issues);
  const { item, absent } = evaluate(shape, json, { context: call.scope });
  for (const { keys } of absent) removeAt(item, keys);
  return item;
}

/** Runs an action on one item, which is locked first: of two at once, the second sees what the first did. */
export async function runAction(
  call: WriteCall,
  model: Model,
  name: string,
  id: string,
  input: unknown,
  version?: number,
): Promise<unknown> {
  const action = model.spec.actions.get(name);
  if (!action) throw new NotFoundError(`${model.name} has no action ${quote(name)}`);
  const allowed: Extra = { is: "flag", where: call.access.granted(model, action.can) };
  const select = { columns: model.whole.columns, extras: [...model.whole.extras, allowed] };
  const row = await findOne(call, model, id, { select, lock: "change" });
  if (!row.extras.at(-1))
    throw new RightsError(`You may not run the action ${name} on this item of ${model.name}`);
  requireVersion(model, row.item as Stored, version);
  if (
    action.exists &&
    !settled(action.exists(evaluateRow(model, row, call.scope).item as never), name, "exists")
  ) {
    throw new ConflictError(`The action ${name} does not apply to this item of ${model.name} as it is now`);
  }
  const values = await readInput(call, model.actionInputs.get(name) as Shape, input);
  const item = await loadItem(call, model, id);
  return call.hook(`The action ${name}`, () =>
    action.run({ item: item as never, input: values, app: call.scope.app }),
  );
}
