import type { Lifecycle } from "@backlot/core/internal";
import type { Field, FieldOptions, Issue, Json } from "@backlot/schema";
import {
  brokenModel,
  checkLength,
  defineField,
  type Exact,
  isPlainObject,
  type Needed,
  settled,
  type Unset,
} from "@backlot/schema/internal";
import { realmOf } from "../realm.js";
import { attemptTables } from "../throttle/attempts.js";
import { hashPassword } from "./hash.js";
import { refuseOwnClearing, requireCurrent } from "./own.js";
import { MAX_LENGTH, readText, TypedPassword } from "./typed.js";

/** Each of these would be handed the hash, or would give many users one password. */
const REFUSED = ["default", "transform", "constraints", "onchange", "on"] as const;

/** The options of `password`. */
export interface PasswordOptions extends Omit<FieldOptions<never>, (typeof REFUSED)[number]> {
  /** The fewest characters; 8 by default. */
  readonly min?: number;
  /** The most characters; 1,024 by default, and at most. */
  readonly max?: number;
  /** Your own rule for a new password. It returns true, or false or a message to refuse. */
  check?(password: string): boolean | string;
}

/** How users write their own password. */
export interface PasswordChange {
  readonly current: string;
  readonly new: string;
}

/** A field that can be written and never read. */
export type PasswordField<Options = object> = Field<{
  value: never;
  json: never;
  input: string | Unset<Options>;
  change: string | PasswordChange | Unset<Options>;
  operand: never;
  needed: Needed<Options>;
}>;

const lifecycle: Lifecycle = {
  tables: attemptTables,
  clear: refuseOwnClearing,
  async store(parsed, storing) {
    // `parse` wraps all that anyone writes, so anything else is the stored hash, carried along.
    if (!(parsed instanceof TypedPassword)) return parsed;
    const { text, current } = parsed.reveal();
    await requireCurrent(current, storing);
    return hashPassword(text, realmOf(storing.app));
  },
};

function optionFaults(options: PasswordOptions, min: number, max: number): Issue[] {
  const faults = REFUSED.filter((key) => key in options).map(
    (path): Issue => ({ path, message: "is not an option of a password; for a rule of your own, use check" }),
  );
  if (!(min >= 1 && min <= max && max <= MAX_LENGTH))
    faults.push({ path: "min", message: `and max must lie between 1 and ${MAX_LENGTH}, in that order` });
  return faults;
}

/** A password, stored as its scrypt hash. Users sign in from a collection that has one and a `login`. */
export function password<const O extends PasswordOptions = object>(
  options?: Exact<O, PasswordOptions>,
): PasswordField<O> {
  const given: PasswordOptions = options ?? {};
  const { min = 8, max = MAX_LENGTH } = given;
  const faults = optionFaults(given, min, max);
  if (faults.length > 0) throw brokenModel("A password field", faults);

  function readNew(input: unknown, path: string, issues: Issue[]): string | undefined {
    const text = readText(input, path, issues);
    if (text === undefined) return undefined;
    const verdict =
      checkLength([...text].length, { min, max }, "character") ??
      settled(given.check?.(text), path, "check") ??
      true;
    if (verdict === true) return text;
    issues.push({ path, message: verdict || "is not allowed as a password" });
    return undefined;
  }

  function read(input: unknown, path: string, issues: Issue[]): TypedPassword | null {
    if (input instanceof TypedPassword) return input;
    if (!isPlainObject(input)) {
      const text = readNew(input, path, issues);
      return text === undefined ? null : new TypedPassword(text);
    }
    for (const key of Object.keys(input)) {
      if (key !== "current" && key !== "new")
        issues.push({ path: `${path}.${key}`, message: "is not known; send { current, new }" });
    }
    const current = readText(input.current, `${path}.current`, issues);
    const text = readNew(input.new, `${path}.new`, issues);
    return text === undefined || current === undefined ? null : new TypedPassword(text, current);
  }

  return defineField(
    {
      type: "password",
      kind: "text",
      jsonSchema: { type: "string", format: "password", writeOnly: true },
      parse: (input, path, issues) => read(input, path, issues) as unknown as Json,
      decode: (value: unknown) => (value instanceof TypedPassword ? value : undefined),
      lifecycle,
    },
    { ...given, min, max },
    ["min", "max", "check"],
  );
}
