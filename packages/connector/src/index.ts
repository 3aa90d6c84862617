export type { Compare, Condition, Linked } from "./condition.js";
export type {
  Connector,
  Savepoint,
  Session,
  Store,
  Transaction,
  TransactionOptions,
  Update,
} from "./connector.js";
export type { Column, DeleteStrategy, Index, Layout, Reference, Table } from "./layout.js";
export type { Extra, Found, Position, Projection, Query, Row, SortKey, Stored } from "./query.js";
