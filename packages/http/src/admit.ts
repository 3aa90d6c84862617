import { AuthenticationError, type User } from "@backlot/core";
import { guest, Resource, type Scope } from "@backlot/core/internal";
import type { Ask } from "./route.js";
import type { Match } from "./router.js";

/** Lets a user in to a route or refuses, and gives the collection that it names. A guest learns no names. */
export function admit(scope: Scope, user: User, { route, params }: Match<never>): Ask["resource"] {
  if (user === guest && !route.open) {
    const { models } = scope.backoffice;
    const reached =
      params.coll === undefined ? (params.app ? [...models.values()] : []) : [models.get(params.coll)];
    if (!reached.some((model) => model?.spec.options.public)) throw new AuthenticationError("Sign in first");
  }
  return (params.coll === undefined ? undefined : new Resource(scope, params.coll)) as Resource;
}
