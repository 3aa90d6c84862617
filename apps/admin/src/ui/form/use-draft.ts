import { useState } from "react";
import { ApiError } from "../api/api-error.js";
import { leavesOf } from "../model/fields.js";
import { valueAt, withValue } from "../model/paths.js";
import type { Field, Values } from "../model/types.js";
import { bodyOf, changedPaths, encode, overlay } from "./draft-values.js";

interface State<Base> {
  base: Base;
  values: Values;
  errors: ReadonlyMap<string, string>;
}

/** The state of a form: the values that it started from, those that it holds now, and their errors. */
export type Draft<Base extends Values = Values> = ReturnType<typeof useDraft<Base>>;

/** Whether `path` is `outer`, or lies inside it. */
export function isWithin(path: string, outer: string): boolean {
  return path === outer || path.startsWith(`${outer}.`);
}

/** Keeps the state of a form over the fields of a dict. */
export function useDraft<Base extends Values>(dict: Field, start: Base) {
  const [state, setState] = useState<State<Base>>({ base: start, values: start, errors: new Map() });
  const changed = changedPaths(dict, state.base, state.values);
  return {
    ...state,
    changed,

    set(path: string, value: unknown): void {
      setState(({ base, values, errors }) => ({
        base,
        values: withValue(values, path, value),
        errors: new Map([...errors].filter(([at]) => !isWithin(at, path) && !isWithin(path, at))),
      }));
    },

    /** Shows an error, unless the value that it is about has been changed since. */
    flag(path: string, message: string, about: unknown): void {
      setState((now) =>
        valueAt(now.values, path) === about
          ? { ...now, errors: new Map(now.errors).set(path, message) }
          : now,
      );
    },

    /** Puts the issues of a refused write at their fields. */
    showIssues(error: Error): void {
      const issues = error instanceof ApiError ? error.issues : [];
      setState((now) => ({ ...now, errors: new Map(issues.map(({ path, message }) => [path, message])) }));
    },

    /** Starts again from `base`. With `since`, what has been typed since those values is kept. */
    restart(base: Base, since?: Values): void {
      setState(({ values }) => ({
        base,
        values: since ? overlay(base, values, changedPaths(dict, since, values)) : base,
        errors: new Map(),
      }));
    },

    /** Those of the changed paths that exist in `fields`, which may be a newer description of the dict. */
    changedIn(fields: Field): string[] {
      const existing = new Set(leavesOf(fields, ({ exists }) => exists).map(({ path }) => path));
      return changed.filter((path) => existing.has(path));
    },
  };
}

/** The body that writes these values. It throws, as the server would, if any could not be read. */
export function writeBody(values: Values, isNew: boolean): Values | FormData {
  const encoded = encode(values, isNew);
  if (encoded.unreadable.size === 0) return bodyOf(encoded);
  const issues = [...encoded.unreadable].map(([path, message]) => ({ path, message }));
  throw new ApiError(400, {
    message: issues.map(({ path, message }) => `${path} ${message}`).join("; "),
    issues,
  });
}
