import type { Savepoint } from "@backlot/connector";
import {
  type DatabaseConnection,
  type Driver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
} from "kysely";
import type { PostgresTransaction } from "./pool/transaction.js";

function driverFor(transaction: PostgresTransaction, schema: string): Driver {
  const connection: DatabaseConnection = {
    async executeQuery<Row>({
      sql,
      parameters,
    }: {
      sql: string;
      parameters: readonly unknown[];
    }): Promise<QueryResult<Row>> {
      const { rows = [], command, rowCount } = await transaction.query(schema, sql, parameters);
      const writes = ["INSERT", "UPDATE", "DELETE", "MERGE"].includes(command);
      return { rows, numAffectedRows: writes ? BigInt(rowCount ?? 0) : undefined };
    },
    streamQuery() {
      throw new Error("This Kysely handle cannot stream; read in pages, or declare a cursor in SQL");
    },
  };
  // The handle is inside a transaction already, so one that the user begins is a savepoint.
  const savepoints: Savepoint[] = [];
  const nothing = async (): Promise<void> => {};
  return {
    init: nothing,
    destroy: nothing,
    releaseConnection: nothing,
    acquireConnection: async () => connection,
    beginTransaction: async () => void savepoints.push(await transaction.savepoint()),
    commitTransaction: async () => {
      // If this fails, Kysely goes on to roll back, and must still find the savepoint.
      await savepoints.at(-1)?.release();
      savepoints.pop();
    },
    rollbackTransaction: async () => savepoints.pop()?.rollback(),
  };
}

/** A Kysely handle that writes Postgres's SQL, and runs it through this driver. */
export function kyselyWith<Database>(driver: Driver): Kysely<Database> {
  return new Kysely<Database>({
    dialect: {
      createAdapter: () => new PostgresAdapter(),
      createDriver: () => driver,
      createIntrospector: (database) => new PostgresIntrospector(database),
      createQueryCompiler: () => new PostgresQueryCompiler(),
    },
  });
}

/** A Kysely handle on a transaction, in which a table without a schema is one of `schema`. */
export function kyselyOn<Database>(transaction: PostgresTransaction, schema: string): Kysely<Database> {
  return kyselyWith(driverFor(transaction, schema));
}
