// For Backlot's own packages. Nothing here is promised to stay.
export { parseJson } from "./body.js";
export { sendError } from "./errors.js";
export { defaultHttpLimits } from "./limits.js";
export { readFlag, readListQuery, refuseOtherKeys } from "./query.js";
export { requestIdOf } from "./request-id.js";
export type { Ask, Exchange, QueryEntries, Route } from "./route.js";
export { noRoute } from "./router.js";
export { sendJson } from "./send.js";
