import type { Condition, Row, Stored } from "@backlot/connector";
import { copy, type Evaluated, evaluate, putAt } from "@backlot/schema/internal";
import type { FieldContext } from "./lifecycle.js";
import type { Model } from "./model.js";

/** The item in a row whose projection starts as `model.whole` does, with its filled references put in. */
export function wholeItem(model: Model, row: Row): Stored {
  const item = copy(row.item);
  for (const [place, { keys, many }] of model.filled.entries()) {
    const ids = row.extras[place] as string[];
    putAt(item, keys, many ? ids : (ids[0] ?? null));
  }
  return item;
}

/** The same, with computed and conditional fields worked out. */
export function evaluateRow(model: Model, row: Row, context: FieldContext): Evaluated {
  return evaluate(model.shape, wholeItem(model, row), { context });
}

/** A condition that code decides, from the whole item. */
export function predicate(
  model: Model,
  context: FieldContext,
  holds: (item: Evaluated) => boolean,
): Condition {
  return {
    is: "predicate",
    needs: model.whole,
    test: (rows) => rows.map((row) => holds(evaluateRow(model, row, context))),
  };
}
