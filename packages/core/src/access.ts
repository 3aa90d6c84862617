import type { Condition, Reference } from "@backlot/connector";
import { and } from "@backlot/connector/internal";
import { BacklotError, ModelError, type Right, RightsError, type User } from "@backlot/schema";
import { type Entry, exists, isPlainObject, settled } from "@backlot/schema/internal";
import { guest, system } from "./context/user.js";
import type { Limits } from "./limits.js";
import { type FieldContext, isSecret } from "./model/lifecycle.js";
import { type Model, reverseEntry, targetOf } from "./model/model.js";
import { predicate } from "./model/whole.js";
import { compileFilter } from "./query/filter.js";

/** What a collection's rights are about. */
export type Operation = "read" | "create" | "modify" | "delete";

/** An app, as far as rights and queries need it. */
export interface Setting extends FieldContext {
  readonly limits: Limits;
}

/**
 * The one place where declared rights are read. Each comes out as a condition, which reads put into their queries
 * and writes check before and after. It serves one call, so a right that looks at the clock is never stale.
 */
export class Access {
  readonly app: Setting;
  readonly user: User;
  #known: Map<Model, Map<unknown, Condition>> | undefined;

  constructor(app: Setting, user: User) {
    this.app = app;
    this.user = user;
  }

  /** The items on which the user has a collection's right. */
  items(model: Model, operation: Operation): Condition {
    if (this.user === guest && !model.spec.options.public) return false;
    return this.granted(model, model.spec.rights[operation]);
  }

  /** The items on which the user has a field's right, and that of each dict around it. */
  field(model: Model, entry: Entry, operation: "read" | "modify"): Condition {
    return and(entry.lineage.map(({ field }) => this.granted(model, field.options.rights?.[operation])));
  }

  /** The items in which a query may look at a field. In all others its value counts as unset. */
  visible(model: Model, entry: Entry): Condition {
    if (isSecret(entry.field)) return false;
    const isConditional = entry.lineage.some(({ field }) => field.options.exists);
    const existing = isConditional ? predicate(model, this.app, ({ absent }) => exists(entry, absent)) : true;
    return and([this.field(model, entry, "read"), existing]);
  }

  /** The targets whose own side of a link the user may see. A link that this item holds needs no such leave. */
  linkShown(model: Model, reference: Reference): Condition {
    const other = reference.column ? undefined : reverseEntry(model, reference);
    return other ? this.visible(targetOf(model, reference), other) : true;
  }

  /** The targets that a path or a list may reach through a reference. */
  reachable(model: Model, reference: Reference): Condition {
    return and([this.items(targetOf(model, reference), "read"), this.linkShown(model, reference)]);
  }

  /** The items that a right grants the user. */
  granted(model: Model, right: Right<never, unknown> | undefined): Condition {
    if (right === undefined || this.user === system) return true;
    if (typeof right === "boolean") return right;
    const cached = this.#known?.get(model)?.get(right);
    if (cached !== undefined) return cached;
    const grant = settled(right(this.user), model.name, "right");
    if (typeof grant === "boolean") return grant;
    const condition = this.#conditionOf(model, grant);
    this.#known ??= new Map();
    this.#known.set(model, (this.#known.get(model) ?? new Map()).set(right, condition));
    return condition;
  }

  #conditionOf(model: Model, grant: unknown): Condition {
    if (typeof grant === "function")
      return predicate(model, this.app, ({ item }) => settled(grant(item), model.name, "right") === true);
    if (!isPlainObject(grant)) {
      throw new ModelError(`A right of ${model.name} must return a boolean, a filter or a predicate`);
    }
    try {
      return compileFilter(new Access(this.app, system), model, grant);
    } catch (cause) {
      // The model is at fault, not the request, so this must not become a 400.
      if (!(cause instanceof BacklotError)) throw cause;
      throw new ModelError(`A right of ${model.name} returned a bad filter: ${cause.message}`, { cause });
    }
  }
}

/** The error for a right that does not hold. */
export function refused(model: Model, operation: Operation, path?: string): RightsError {
  if (path === undefined)
    return new RightsError(
      `You may not ${operation} ${operation === "read" ? "" : "this item of "}${model.name}`,
    );
  return new RightsError(`You may not ${operation} ${model.name}.${path}`, {
    issues: [{ path, message: "may not be changed by you" }],
  });
}
