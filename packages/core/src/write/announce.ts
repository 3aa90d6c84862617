import type { Scope, WriteCall } from "../app/call.js";
import type { Model } from "../model/model.js";

type Watcher = (scope: Scope) => void;

const watchers = new WeakMap<Model, Set<Watcher>>();

/** Tells a cache whenever this process may have written to a collection, in whichever tenant. */
export function watchWrites(model: Model, watcher: Watcher): void {
  watchers.set(model, (watchers.get(model) ?? new Set()).add(watcher));
}

/** Says that a write is about to be stored. Watchers hear when its transaction ends: a failed commit may stand. */
export function announce({ frame, scope }: WriteCall, model: Model): void {
  const watching = watchers.get(model);
  if (!watching) return;
  frame.onEnd(() => {
    for (const watcher of watching) watcher(scope);
  });
}
