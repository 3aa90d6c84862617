import type { Table } from "@backlot/connector";
import { taken } from "@backlot/connector/internal";
import { ConflictError, UnavailableError } from "@backlot/schema";
import { MongoError, MongoNetworkError, MongoServerError, MongoServerSelectionError } from "mongodb";
import { tooLarge } from "./storable.js";

const DUPLICATE_KEY = 11000;
const NO_SUCH_TRANSACTION = 251;
const REFUSED_USER: unknown[] = [13, 18];
const TOO_LARGE: unknown[] = [10334, 17419, 17420];

/** Runs a call to the driver, and gives its failure the error that a client can act on. */
export async function explained<T>(table: Table | undefined, call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (cause) {
    if (cause instanceof MongoNetworkError || cause instanceof MongoServerSelectionError) {
      throw new UnavailableError("MongoDB cannot be reached.", { cause, retryAfter: 1 });
    }
    const { code, keyPattern }: Partial<MongoServerError> = cause instanceof MongoServerError ? cause : {};
    if (table && code === DUPLICATE_KEY) {
      const paths = Object.keys(keyPattern ?? { _id: 1 });
      throw taken(
        table,
        paths.flatMap((path) => table.columns.get(path) ?? []),
      );
    }
    if (table && TOO_LARGE.includes(code)) throw tooLarge(table, cause);
    if (REFUSED_USER.includes(code)) {
      throw new UnavailableError("MongoDB refused the user. Check the name, the password and the roles.", {
        cause,
      });
    }
    if (code === NO_SUCH_TRANSACTION) {
      throw new ConflictError("MongoDB ended this transaction: a write in it failed, or it ran too long.", {
        cause,
      });
    }
    if (cause instanceof MongoError && cause.hasErrorLabel("TransientTransactionError")) {
      throw new ConflictError("Another write changed the same items at the same time. Try again.", { cause });
    }
    throw cause;
  }
}
