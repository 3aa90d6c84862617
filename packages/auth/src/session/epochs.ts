import { type Compiled, type Scope, targetOf, watchWrites } from "@backlot/core/internal";
import { LRUCache } from "lru-cache";
import { realmOf } from "../realm.js";
import { directoryOf } from "./accounts.js";

const epochs = new LRUCache<string, object>({ max: 20_000 });

/** A value that stays the same until this process writes to the realm's users. */
export function epochOf(realm: string): object {
  let epoch = epochs.get(realm);
  if (!epoch) {
    epoch = {};
    epochs.set(realm, epoch);
  }
  return epoch;
}

function endEpoch(scope: Scope): void {
  epochs.delete(realmOf(scope));
}

/** Ends a realm's epoch at each write to its users; with `whole`, also to where their derived references are stored. */
export function watchUsers(backoffice: Compiled, whole: boolean): void {
  for (const { model, select } of directoryOf(backoffice)) {
    watchWrites(model, endEpoch);
    if (!whole && select !== model.whole) continue;
    for (const reference of model.filled) watchWrites(targetOf(model, reference), endEpoch);
  }
}
