import { currentContext, withNewContext } from "@backlot/core/internal";
import { quote } from "@backlot/schema/internal";
import type { RequestHandler } from "express";
import type { Key } from "./directory.js";
import { publicScope } from "./enter.js";
import { TenantNotFoundError } from "./errors.js";
import type { Fleet } from "./fleet.js";
import { destinationOf } from "./names.js";
import type { Scope } from "./types.js";

/** Finds the tenant that a request's host names. For a tenant in the cache it neither queries nor waits. */
export function middlewareOf(fleet: Fleet): RequestHandler {
  const { directory, domain } = fleet;
  const outside = publicScope(fleet);
  return (req, _res, next) => {
    const enter = (scope: Scope): void => {
      req.backlot = scope;
      // A request must inherit no user or transaction from the code that started the server.
      withNewContext({ tenant: scope.tenant, requestId: currentContext().requestId }, next);
    };
    // Express reads X-Forwarded-Host only from a proxy that its `trust proxy` setting names.
    const hostname = req.hostname ?? "";
    const destination = destinationOf(hostname, domain);
    if (destination.is === "public") return enter(outside);
    const unknown = () => next(new TenantNotFoundError(`No tenant has the host ${quote(hostname)}`));
    if (destination.is === "nowhere") return unknown();
    const known = directory.known(destination as Key);
    if (known) return enter(known.scope);
    return withNewContext({}, () => directory.find(destination as Key)).then(
      (site) => (site ? enter(site.scope) : unknown()),
      next,
    );
  };
}
