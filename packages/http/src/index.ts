export { errorHandler } from "./errors.js";
export type { HttpLimits } from "./limits.js";
export type { Authenticate, Plugin } from "./route.js";
export { type RoutesOptions, routes } from "./routes.js";
