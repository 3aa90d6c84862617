import type { Store } from "@backlot/connector";
import { runAs } from "../context/context.js";
import { type Frame, inFrame } from "../context/frame.js";
import { system } from "../context/user.js";
import type { Scope } from "./call.js";
import type { App } from "./types.js";

/** Makes what an app's stores lack. If that changes tables, `migrate` runs before their rules are checked. */
export async function prepareStores(scope: Scope, migrate?: (app: App) => unknown): Promise<void> {
  const stores = new Set([...scope.backoffice.layout.tables.values()].map((table) => scope.storeOf(table)));
  const phased = migrate ? [...stores].filter((store) => store.prepareIn) : [];
  for (const store of stores) if (!phased.includes(store)) await store.prepare();

  // Each store waits half way for the next, so that the migration finds the new fields in all of them.
  const enter = async (frame: Frame, [store, ...rest]: Store[], isChanging: boolean): Promise<void> => {
    if (store)
      await store.prepareIn?.(await frame.transactionIn(store), (own) =>
        enter(frame, rest, isChanging || own),
      );
    else if (isChanging) await runAs(system, () => migrate?.(scope.app));
  };
  if (phased.length > 0) await inFrame((frame) => enter(frame, phased, false));
}
