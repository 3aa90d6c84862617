import type { Reference } from "@backlot/connector";
import { type Field, LimitError } from "@backlot/schema";
import {
  type Entry,
  invalidAt,
  isStorableText,
  joinPath,
  quote,
  type Target,
  targetWithin,
} from "@backlot/schema/internal";
import { lifecycleOf } from "../model/lifecycle.js";
import { type Model, targetOf } from "../model/model.js";

/** A reference that a path crosses. */
interface Hop {
  readonly model: Model;
  readonly entry: Entry;
  readonly reference: Reference;
}

/** Where a dotted path leads. */
export interface Resolved {
  readonly hops: readonly Hop[];
  readonly model: Model;
  readonly entry: Entry;
  /** The values that it means inside that field. */
  readonly target: Target;
}

/** A field as a query sees it. A file, at any depth, is a dict of what may be filtered, so its bytes cannot be. */
function asQueried(field: Field): Field {
  const { fields, member, members } = field;
  return (
    lifecycleOf(field)?.filterable ?? {
      ...field,
      fields: fields && Object.fromEntries(Object.entries(fields).map(([key, one]) => [key, asQueried(one)])),
      member: member && asQueried(member),
      members: members?.map(asQueried),
    }
  );
}

/** Follows a path through dicts and references. One that leads nowhere is a ValidationError. */
export function resolvePath(start: Model, path: string, maxHops: number): Resolved {
  const name = isStorableText(path) && path.length <= 200 ? path : quote(path);
  const keys = path.split(".");
  const hops: Hop[] = [];
  let model = start;
  let prefix = "";
  for (const [place, key] of keys.entries()) {
    const entry = model.readable.get(joinPath(prefix, key));
    if (!entry) break;
    const isLast = place === keys.length - 1;
    const reference = model.references.get(entry);
    if (!isLast && entry.field.fields) prefix = entry.path;
    else if (!isLast && reference) {
      if (hops.push({ model, entry, reference }) > maxHops) throw tooDeep(maxHops);
      model = targetOf(model, reference);
      prefix = "";
    } else {
      const outer = model.managed.includes(entry) ? asQueried(entry.field) : entry.field;
      return { hops, model, entry, target: targetWithin(outer, keys.slice(place + 1), name) };
    }
  }
  throw invalidAt(name, `is not a field of ${start.name}`);
}

/** The error for a query on a field that has no value to look at. */
export function notStored(path: string): Error {
  return invalidAt(path, "is not stored, so it cannot be filtered or sorted");
}

/** The error for a path that crosses too many references. */
export function tooDeep(maxHops: number): LimitError {
  return new LimitError(`A path may cross at most ${maxHops} references`);
}
