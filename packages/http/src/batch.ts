import { LimitError } from "@backlot/core";
import { type Scope, scopeOf } from "@backlot/core/internal";
import { invalidAt, isPlainObject } from "@backlot/schema/internal";
import { admit } from "./admit.js";
import { collectionRoutes } from "./collection-routes.js";
import { BatchFailure } from "./errors.js";
import { parseQueryString, readIfMatch, refuseOtherKeys } from "./query.js";
import type { Ask, Route } from "./route.js";
import { noRoute, partsOf, router } from "./router.js";

const KEYS = ["method", "path", "body", "if_match"];
/** As much as a host takes in a URL. Parsed, a query is many times its size. */
const MAX_PATH_LENGTH = 64 * 1024;
const find = router(collectionRoutes);

function runEntry({ app, user, limits }: Ask, scope: Scope, entry: unknown): unknown {
  if (
    !isPlainObject(entry) ||
    typeof entry.method !== "string" ||
    typeof entry.path !== "string" ||
    !entry.path.startsWith("/")
  ) {
    throw invalidAt(
      "",
      "Each request of a batch is { method, path, body }, with a path that starts at /<collection>",
    );
  }
  const stray = Object.keys(entry).find((key) => !KEYS.includes(key));
  if (stray !== undefined)
    throw invalidAt(stray, `is not a key of a batch's request, which has ${KEYS.join(", ")}`);
  if (entry.path.length > MAX_PATH_LENGTH)
    throw new LimitError(
      `A path may have at most ${MAX_PATH_LENGTH} characters; send a long query to POST _query`,
    );
  const [path = "", ...search] = entry.path.split("?");
  const match = find(entry.method.toUpperCase(), partsOf(`/${app.name}${path}`, app.name), app.name);
  if (!match) throw noRoute(entry.method);
  return match.route.handle({
    app,
    user,
    limits,
    params: match.params,
    resource: admit(scope, user, match),
    query: parseQueryString(search.join("?")),
    version: readIfMatch(entry.if_match),
    body: async () => entry.body,
  });
}

/** Several requests in one transaction. */
export const batchRoute: Route = {
  method: "POST",
  path: "/:app/_batch",
  async handle(ask) {
    refuseOtherKeys(ask.query, []);
    const entries = await ask.body();
    if (!Array.isArray(entries)) throw invalidAt("", "A batch is a list of { method, path, body }");
    const { batchLength } = ask.limits;
    if (entries.length > batchLength)
      throw new LimitError(`A batch may have at most ${batchLength} requests`);
    const scope = { ...scopeOf(ask.app), expanded: { items: 0 } };
    const { pageSize } = scope.limits;

    return ask.app.transaction(async () => {
      const answers: unknown[] = [];
      let listed = 0;
      for (const [index, entry] of entries.entries()) {
        try {
          const answer = (await runEntry(ask, scope, entry)) as { _page?: number; result: unknown[] };
          // Each list is bounded, but a hundred of them are held at once.
          listed += answer._page === undefined ? 0 : answer.result.length;
          if (listed > pageSize)
            throw new LimitError(`The lists of a batch may have at most ${pageSize} items in all`);
          answers.push(answer);
        } catch (cause) {
          throw new BatchFailure(index, cause);
        }
      }
      return answers;
    });
  },
};
