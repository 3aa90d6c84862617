import type { Plugin } from "@backlot/http";
import { refuseUnknownKeys } from "@backlot/schema/internal";
import { type TransferLimits, withDefaultLimits } from "../options.js";
import { exportRoute } from "./export-route.js";
import { importRoute } from "./import-route.js";

/** How to serve imports and exports. */
export interface TransferOptions {
  readonly limits?: Partial<TransferLimits> | undefined;
}

/** A plugin for `routes` that gives each collection `_import` and `_export`. */
export function transfer(options: TransferOptions = {}): Plugin {
  refuseUnknownKeys("The call to transfer()", options, ["limits"]);
  const limits = withDefaultLimits(options.limits);
  return { routes: [importRoute(limits), exportRoute(limits)] };
}
