import {
  FunctionExpressionType,
  JSONPathEnvironment,
  JSONPathError,
  type JSONPathQuery,
  type JSONValue,
} from "json-p3";
import { invalidAt, quote } from "./errors.js";
import { compilePattern } from "./filter/pattern.js";
import type { Json } from "./json.js";

const environment = new JSONPathEnvironment();

// The library's own `match` and `search` backtrack, and a selector may come from a request.
for (const [name, wrap] of Object.entries({ match: (p: string) => `^(?:${p})$`, search: (p: string) => p })) {
  environment.functionRegister.set(name, {
    argTypes: [FunctionExpressionType.ValueType, FunctionExpressionType.ValueType],
    returnType: FunctionExpressionType.LogicalType,
    call: (text: unknown, pattern: unknown) =>
      typeof text === "string" && typeof pattern === "string" && compilePattern(wrap(pattern), name)(text),
  });
}

/** A value that a selector found, and the keys and indexes that lead to it. */
export interface Selected {
  readonly value: Json;
  readonly location: readonly (string | number)[];
}

function guarded<T>(selector: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof JSONPathError)) throw error;
    throw invalidAt("path", `${quote(selector)} is not a usable selector: ${error.message}`);
  }
}

function compile(selector: string): JSONPathQuery {
  return guarded(selector, () => environment.compile(selector));
}

/** All that an RFC 9535 selector finds. */
export function selectNodes(value: unknown, selector: string): Selected[] {
  return guarded(selector, () => compile(selector).query(value as JSONValue).nodes as Selected[]);
}

/** Whether a selector can find one value at most: it has only names and indexes. */
export function isSingular(selector: string): boolean {
  return compile(selector).singularQuery();
}

/** What an RFC 9535 selector finds: the value itself for a selector of names and indexes, else a list. */
export function select(value: unknown, selector: string): unknown {
  const found = selectNodes(value, selector).map((node) => node.value);
  return isSingular(selector) ? found[0] : found;
}

/** A selector of plain names (`$.address.city`) as a dotted path; a dotted path stays as it is. */
export function dottedPath(selector: string): string {
  return selector
    .replace(/^\$\.?/, "")
    .replace(/\[\*\]/g, "")
    .replace(/\[(?:(\d+)|'([^']*)'|"([^"]*)")\]/g, ".$1$2$3")
    .replace(/^\./, "");
}
