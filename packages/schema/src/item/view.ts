import type { Entry } from "./shape.js";

/** Whether a view shows a field: `v` shows all but those tagged `!v`, and `+v` only those tagged `v`. */
export function inView(entry: Entry, view: string): boolean {
  const only = view.startsWith("+");
  const name = only ? view.slice(1) : view;
  const tagged = (tag: string) => entry.lineage.some(({ field }) => field.options.views?.includes(tag));
  return !tagged(`!${name}`) && (!only || tagged(name));
}
