export type { Compare, Condition, Linked } from "./condition.js";
export type {
  Connector,
  Savepoint,
  Session,
  Store,
  StoreOf,
  Transaction,
  TransactionOptions,
  Update,
} from "./connector.js";
export { type CopyOptions, copy } from "./copy.js";
export { type DocumentOptions, documentConnector } from "./documents/connector.js";
export type {
  DocumentAccess,
  DocumentDriver,
  DocumentQuery,
  DocumentTransaction,
  FoundDocuments,
} from "./documents/driver.js";
export type { Column, DeleteStrategy, Index, Layout, Reference, Table } from "./layout.js";
export { memory } from "./memory.js";
export { mix, shared } from "./mix.js";
export type { Extra, Found, Position, Projection, Query, Row, SortKey, Stored } from "./query.js";
