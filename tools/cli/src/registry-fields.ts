import type { Field } from "@backlot/core";
import { scopeOf } from "@backlot/core/internal";
import type { Host } from "@backlot/host";
import type { Assignments } from "./arguments.js";
import { UsageError } from "./terminal/failure.js";

/** The field's type reads the text, so `007` stays text in a string. What it cannot read is left for it to refuse. */
function read(field: Field | undefined, text: string): unknown {
  if (text === "") return null;
  if (field?.isList && !text.startsWith("[")) return text.split(";").map((part) => read(field.member, part));
  if (!field || !["bool", "int", "float", "json"].includes(field.kind)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** The pairs of `--set` as values of the registry's fields. A dotted key reaches into a dict. */
export function fieldsFrom(assignments: Assignments, { tenancy }: Host): Record<string, unknown> {
  const shape = scopeOf(tenancy.platform).backoffice.models.get("tenants")?.shape;
  const fields: Record<string, unknown> = {};
  for (const [path, text] of assignments) {
    const keys = path.split(".");
    if (keys.includes("__proto__")) throw new UsageError(`--set ${path}: there is no such field`);
    const last = keys.pop() as string;
    let dict = fields;
    for (const key of keys) {
      const inner = Object.hasOwn(dict, key) ? dict[key] : undefined;
      dict[key] = typeof inner === "object" && inner !== null ? inner : {};
      dict = dict[key] as Record<string, unknown>;
    }
    dict[last] = read(shape?.byPath.get(path)?.field, text);
  }
  return fields;
}
