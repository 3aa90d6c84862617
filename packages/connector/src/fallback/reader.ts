import type { Session } from "../connector.js";
import type { Table } from "../layout.js";
import type { Found, Query } from "../query.js";

/** What the parts of the fallback read through. */
export interface Reader {
  session(table: Table): Session | Promise<Session>;
  /** Answers any query. */
  find(table: Table, query: Query): Promise<Found>;
}
