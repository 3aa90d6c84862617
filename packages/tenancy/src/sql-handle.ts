import type { Savepoint, Transaction } from "@backlot/connector";
import { kyselyWith, type SchemaAdmin } from "@backlot/connector-postgres/internal";
import type {
  CompiledQuery,
  DatabaseConnection,
  Driver,
  Kysely,
  QueryResult,
  TransactionSettings,
} from "kysely";

/** Gives Backlot's transaction, if one is running. */
type Running = () => Promise<Transaction | undefined>;

/** What Kysely takes for a connection. It holds a real one only for the length of a transaction. */
class SchemaConnection implements DatabaseConnection {
  readonly #admin: SchemaAdmin;
  readonly #running: Running;
  #begun: { readonly transaction: Transaction; readonly savepoint?: Savepoint } | undefined;

  constructor(admin: SchemaAdmin, running: Running) {
    this.#admin = admin;
    this.#running = running;
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const joined = this.#begun?.transaction ?? (await this.#running());
    if (joined) return this.#admin.kysely(joined).executeQuery<Row>(query as CompiledQuery<Row>);
    // The search path may be set only for a transaction, or it would stay on a connection that others use.
    const own = await this.#admin.begin();
    try {
      const result = await this.#admin.kysely(own).executeQuery<Row>(query as CompiledQuery<Row>);
      await own.commit();
      return result;
    } finally {
      await own.rollback();
    }
  }

  streamQuery(): never {
    throw new Error("This Kysely handle cannot stream; read in pages, or declare a cursor in a transaction");
  }

  async begin({ isolationLevel, accessMode }: TransactionSettings): Promise<void> {
    // Kysely has checked both against its lists.
    const modes = [isolationLevel && `isolation level ${isolationLevel}`, accessMode].filter(
      (mode) => mode !== undefined,
    );
    const running = await this.#running();
    if (running && modes.length > 0)
      throw new Error(
        "A transaction inside a running one cannot have its own isolation level or access mode",
      );
    this.#begun = running
      ? { transaction: running, savepoint: await running.savepoint() }
      : { transaction: await this.#admin.begin({ modes }) };
  }

  async commit(): Promise<void> {
    await (this.#begun?.savepoint?.release() ?? this.#begun?.transaction.commit());
    this.#begun = undefined;
  }

  async rollback(): Promise<void> {
    const begun = this.#begun;
    this.#begun = undefined;
    await (begun?.savepoint ?? begun?.transaction)?.rollback();
  }
}

/** A Kysely handle on one schema. It can be kept: each query finds or makes its own transaction. */
export function sqlHandle<Database>(admin: SchemaAdmin, running: Running): Kysely<Database> {
  const nothing = async (): Promise<void> => {};
  const driver: Driver = {
    init: nothing,
    destroy: nothing,
    releaseConnection: nothing,
    acquireConnection: async () => new SchemaConnection(admin, running),
    beginTransaction: (connection, settings) => (connection as SchemaConnection).begin(settings),
    commitTransaction: (connection) => (connection as SchemaConnection).commit(),
    rollbackTransaction: (connection) => (connection as SchemaConnection).rollback(),
  };
  return kyselyWith(driver);
}
