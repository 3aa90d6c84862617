import type { Values } from "./types.js";

/** Whether this is an object of JSON, and not a list, a file or another instance. */
export function isValues(value: unknown): value is Values {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Joins the parts of a dotted path. */
export function join(path: string, key: string | number): string {
  return path ? `${path}.${key}` : String(key);
}

/** The dotted path of a selector: `$.lines[*].track` is `lines.track`. */
export function dotted(selector: string): string {
  return selector.replace(/\[[^\]]*\]/g, "").replace(/^\$\.?/, "");
}

/** The value at a dotted path. A name that meets a list is looked up in each member. */
export function valueAt(root: unknown, path: string): unknown {
  return path.split(".").reduce(step, root);
}

function step(value: unknown, key: string): unknown {
  if (!Array.isArray(value)) return isValues(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return /^\d+$/.test(key) ? value[Number(key)] : value.flatMap((member) => step(member, key) ?? []);
}

/** A copy with one value replaced. */
export function withValue<Root>(root: Root, path: string, value: unknown): Root {
  const put = (holder: unknown, [key, ...rest]: string[]): unknown => {
    if (key === undefined) return value;
    const inner = put(step(holder, key), rest);
    if (Array.isArray(holder)) return holder.with(Number(key), inner);
    return { ...(isValues(holder) ? holder : {}), [key]: inner };
  };
  return put(root, path.split(".")) as Root;
}

/** Whether a field holds nothing. */
export function isUnset(value: unknown): boolean {
  return value === null || value === undefined || (Array.isArray(value) && value.length === 0);
}

/** Whether two values are equal, in depth. All ways of being unset are one. */
export function same(a: unknown, b: unknown): boolean {
  return (isUnset(a) && isUnset(b)) || identical(a, b);
}

function identical(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((member, i) => identical(member, b[i]));
  }
  if (!isValues(a) || !isValues(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => identical(step(a, key), step(b, key)));
}
