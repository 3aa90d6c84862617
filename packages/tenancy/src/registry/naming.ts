import { ConflictError, ValidationError } from "@backlot/core";
import { quote } from "@backlot/schema/internal";

/** Tenants and domains both have a field `name`. This says which of them the registry refused, and its value. */
export async function naming<T>(what: "name" | "domain", value: string, write: Promise<T>): Promise<T> {
  try {
    return await write;
  } catch (cause) {
    const Kind = [ConflictError, ValidationError].find((one) => cause instanceof one);
    const { issues } = cause as ValidationError;
    if (!Kind || typeof value !== "string" || issues.length !== 1 || issues[0]?.path !== "name") throw cause;
    throw new Kind(`The ${what} ${quote(value)} ${issues[0].message}`, { cause, issues });
  }
}
