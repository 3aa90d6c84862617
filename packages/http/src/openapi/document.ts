import { createHash } from "node:crypto";
import type { Model } from "@backlot/core/internal";
import type { JsonObject } from "@backlot/schema";
import { APP_TAG, appOperations, SIGN_IN_TAG } from "./app-operations.js";
import { collectionOperations } from "./collection-operations.js";
import { errorResponses } from "./errors.js";
import { sharedParameters } from "./parameters.js";
import { schemasOf } from "./schemas.js";
import { transferOperations } from "./transfer-operations.js";

const OVERVIEW = `Each collection has the same routes, and the user's rights decide which items and fields they reach.

A list is filtered by paths, through dicts and references: \`?address.city=Oslo\`. A path may end in an operator, as in \`?total.$gte=10\`:

| operator | meaning |
|---|---|
| \`$eq\` \`$ne\` \`$lt\` \`$lte\` \`$gt\` \`$gte\` | compare |
| \`$in\` \`$nin\` | one of, none of; repeat the key for each value |
| \`$null\` | is unset, or is not |
| \`$contains\` | a list holds it, or text holds it in any letter case |
| \`$re\` \`$reg\` | a regular expression matches anywhere, or from the start |`;

const SECURITY_SCHEMES = {
  bearer: {
    type: "http",
    scheme: "bearer",
    bearerFormat: "JWT",
    description: "The token that `POST /login` gives.",
  },
  cookie: {
    type: "apiKey",
    in: "cookie",
    name: "jwt_token",
    description: "The cookie that `POST /login` sets.",
  },
};

/** The OpenAPI 3.1 document for some collections of an app. `served` has each route as its method and path. */
export function documentOf(name: string, models: readonly Model[], served: ReadonlySet<string>): JsonObject {
  const hasSignIn = served.has("POST /login");
  const security: JsonObject[] = [{ bearer: [] }, { cookie: [] }];
  const paths: Record<string, JsonObject> = {};
  const add = (route: string, path: string, operation: JsonObject): void => {
    paths[path] = { ...paths[path], [route.slice(0, route.indexOf(" ")).toLowerCase()]: operation };
  };

  for (const [route, operation] of Object.entries(appOperations)) {
    if (served.has(route)) add(route, route.slice(route.indexOf("/")).replace(":app", name), operation);
  }
  const perCollection = Object.entries({ ...collectionOperations, ...transferOperations });
  for (const model of models) {
    const own = {
      tags: [model.name],
      ...(hasSignIn && model.spec.options.public && { security: [{}, ...security] }),
    };
    for (const [route, describe] of perCollection.filter(([key]) => served.has(key))) {
      for (const [path, operation] of Object.entries(describe(model)))
        add(route, `/${name}/${model.name}${path}`, { ...operation, ...own });
    }
  }

  const components = {
    schemas: schemasOf(models),
    parameters: sharedParameters(),
    responses: errorResponses(),
    ...(hasSignIn && { securitySchemes: SECURITY_SCHEMES }),
  };
  // A model has no version of its own, so this one changes whenever the API does.
  const version = createHash("sha256")
    .update(JSON.stringify([paths, components]))
    .digest("hex")
    .slice(0, 8);
  return {
    openapi: "3.1.0",
    info: { title: name, version, description: OVERVIEW },
    ...(hasSignIn && { security }),
    tags: [
      ...(hasSignIn ? [{ name: SIGN_IN_TAG }] : []),
      ...models.map(({ name: tag, spec: { options } }) => ({
        name: tag,
        ...(options.description && { description: options.description }),
      })),
      { name: APP_TAG },
    ],
    paths,
    components,
  };
}
