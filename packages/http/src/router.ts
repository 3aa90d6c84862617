import { NotFoundError } from "@backlot/core";
import type { Ask, Route } from "./route.js";

/** A route, and the parts of the path that it took. */
export interface Match<Given extends Ask> {
  readonly route: Route<Given>;
  readonly params: Record<string, string>;
}

/** The error for a method and a path that no route takes. */
export function noRoute(method: string): NotFoundError {
  return new NotFoundError(`There is no such route for ${method.slice(0, 20)}`);
}

function decode(part: string): string {
  try {
    return part.includes("%") ? decodeURIComponent(part) : part;
  } catch {
    throw new NotFoundError("The path is not valid UTF-8, so it names nothing");
  }
}

/** A path's parts, without a trailing slash or the alias `/<app>/coll`. */
export function partsOf(path: string, appName: string): string[] {
  const parts = path.split("/").slice(1);
  if (parts.at(-1) === "") parts.pop();
  if (parts[0] === appName && parts[1] === "coll" && parts.length > 2) parts.splice(1, 1);
  return parts;
}

function fits(pattern: string, part: string | undefined, appName: string): boolean {
  if (pattern === ":app") return part === appName;
  if (pattern[0] !== ":" && pattern !== "*") return pattern === part;
  return part !== undefined && part !== "" && (part[0] !== "_" || pattern === ":name");
}

/** Finds routes by method and path. The first that fits wins. */
export function router<Given extends Ask>(
  routes: readonly Route<Given>[],
): (method: string, parts: readonly string[], appName: string) => Match<Given> | undefined {
  const table = routes.map((route) => ({ route, pattern: route.path.split("/").slice(1) }));
  return (method, parts, appName) => {
    const found = table.find(
      ({ route, pattern }) =>
        route.method === (method === "HEAD" ? "GET" : method) &&
        (pattern.length === parts.length || pattern.at(-1) === "*") &&
        pattern.every((one, place) => fits(one, parts[place], appName)),
    );
    if (!found) return undefined;
    const params: Record<string, string> = {};
    for (const [place, one] of found.pattern.entries()) {
      if (one === "*") params[one] = parts.slice(place).map(decode).join(".");
      else if (one[0] === ":") params[one.slice(1)] = decode(parts[place] as string);
    }
    return { route: found.route, params };
  };
}
