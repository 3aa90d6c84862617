// For Backlot's own packages. Nothing here is promised to stay.
export { type Filling, fillTenant, ownFieldsOf } from "./fill.js";
export { fleetOf } from "./fleet.js";
export { type Applied, LEDGER_TABLE, readLedger } from "./migrate/ledger.js";
export { canonicalDomain, hostNameFault, PUBLIC } from "./names.js";
export { CONFIG_KEYS } from "./open.js";
export { OPERATOR } from "./registry/platform.js";
export { type Site, storageOf } from "./site.js";
