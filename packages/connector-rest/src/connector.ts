import { type Connector, documentConnector } from "@backlot/connector";
import { backlotDriver } from "./backlot-api.js";
import { checkOptions, type RestOptions } from "./options.js";
import { plainDriver } from "./plain-api.js";

/** Serves collections that live behind another HTTP API. It cannot separate tenants. */
export function rest(options: RestOptions): Connector {
  checkOptions(options);
  return documentConnector(options.backlot ? backlotDriver(options) : plainDriver(options), options);
}
