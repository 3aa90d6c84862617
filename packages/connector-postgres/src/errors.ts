import type { Reference, Table } from "@backlot/connector";
import { ConflictError, type Issue, LimitError, UnavailableError, ValidationError } from "@backlot/schema";
import { invalidAt } from "@backlot/schema/internal";
import pg from "pg";
import { indexesOf } from "./storage/indexes.js";
import { foreignKeyName, primaryKeyName } from "./storage/names.js";

/** What a failed statement was doing. */
export type Doing =
  | { readonly is: "write" | "delete"; readonly table: Table }
  | { readonly is: "link"; readonly reference: Reference };

/** Citus passes on a worker's message alone, in which a shard's number follows the name. */
function isAbout({ constraint, message }: pg.DatabaseError, name: string): boolean {
  return (constraint ?? message).includes(name);
}

function indexedFields(error: pg.DatabaseError, doing: Doing | undefined, message: string): Issue[] {
  if (doing?.is !== "write") return [];
  if (isAbout(error, primaryKeyName(doing.table.name))) return [{ path: "_id", message }];
  const index = indexesOf(doing.table).find(({ name }) => isAbout(error, name));
  return index?.paths.map((path) => ({ path, message })) ?? [];
}

function taken(error: pg.DatabaseError, doing: Doing | undefined): ConflictError {
  const issues = indexedFields(error, doing, "is already taken");
  const what = issues.map(({ path }) => path).join(" with ") || "A unique value";
  return new ConflictError(`${what} is already taken`, { issues });
}

function dangling(error: pg.DatabaseError, doing: Doing | undefined): Error {
  if (!doing || doing.is === "delete") return new ConflictError("Other items still refer to this one");
  const reference =
    doing.is === "link"
      ? doing.reference
      : [...doing.table.references.values()].find(({ table, path }) =>
          isAbout(error, foreignKeyName(table.name, path)),
        );
  if (!reference) return new ValidationError("A reference leads to no item");
  return invalidAt(reference.path, `refers to no item of ${reference.target.name}`);
}

/** Citus sends many rows to a worker by COPY, and reports any failure of that as an internal error. */
function codeOf({ code = "", routine, message }: pg.DatabaseError): string {
  if (routine !== "ReportCopyError") return code;
  if (message.includes("violates unique constraint")) return "23505";
  if (message.includes("violates foreign key constraint")) return "23503";
  return message.startsWith("index row") ? "54000" : code;
}

/** Turns an error from Postgres into one for the caller, which shows no SQL and no stored value. */
export function explain(error: unknown, doing?: Doing, statementTimeout?: number): unknown {
  if (!(error instanceof pg.DatabaseError)) return error;
  const code = codeOf(error);
  const unavailable = (message: string) => new UnavailableError(message, { cause: error, retryAfter: 1 });
  switch (code) {
    case "23505":
      return taken(error, doing);
    case "23503":
      return dangling(error, doing);
    case "40001":
    case "40P01":
      return new ConflictError("Another write to the same items came between; try again", { cause: error });
    case "55P03":
      return new ConflictError("Another transaction held a lock for too long; try again", { cause: error });
    case "57014": {
      const limit = statementTimeout ? ` of ${statementTimeout} ms` : "";
      return new LimitError(`The database stopped a statement that ran past its time limit${limit}`, {
        cause: error,
      });
    }
    case "54000": {
      if (!error.constraint && !/index/i.test(error.message)) break;
      const issues = indexedFields(error, doing, "is too long for its index");
      const what = issues.map(({ path }) => path).join(" with ") || "A value";
      return new LimitError(`${what} is too long for its index, which holds about 2,700 bytes`, { issues });
    }
    case "2201B":
      return new LimitError("The pattern is too complex for the database");
    case "3F000":
    case "42P01":
    case "42703":
      return unavailable("The database lacks a table or column of this model; it may need to be migrated");
    case "53100":
      return unavailable("The database's disk is full");
    case "25P02":
      return new Error("An earlier statement in this transaction failed, so it can only be rolled back");
  }
  if (error.routine === "RevalidateCachedQuery") return unavailable("A table has just changed; try again");
  if (/^(53|58)/.test(code)) return unavailable("The database is short of resources");
  if (code.startsWith("54"))
    return new LimitError("The request is too large for the database", { cause: error });
  if (code.startsWith("22")) return new ValidationError("A value does not fit its column", { cause: error });
  return new Error(`Postgres refused a statement (${code}): ${error.message}`, { cause: error });
}
