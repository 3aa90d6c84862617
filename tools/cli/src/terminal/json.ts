/** A value as JSON. A bigint, as in what Kysely returns to a script, becomes a string. */
export function jsonText(value: unknown, indent?: number): string {
  return (
    JSON.stringify(value, (_key, inner) => (typeof inner === "bigint" ? String(inner) : inner), indent) ??
    "null"
  );
}
