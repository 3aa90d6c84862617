export { ApiError, type ApiErrorName } from "./api-error.js";
export { client } from "./client.js";
export type { ClientOptions } from "./connection.js";
export type { Client, ClientItem } from "./types/client.js";
export type { ClientItems } from "./types/items.js";
