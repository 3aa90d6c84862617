import type { Column, Reference, Stored } from "@backlot/connector";
import { among } from "@backlot/connector/internal";
import { idsOnly, requiredLink, requireLinked, without } from "@backlot/refs/internal";
import type { Entry } from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import { logger } from "../log.js";
import { type Model, reverseEntry, targetOf } from "../model/model.js";
import { type Draft, idsAt, type Origin } from "./draft.js";
import { permitStored } from "./permits.js";
import { added, removed } from "./targets.js";
import { updateItems } from "./update.js";

const log = logger("ref");

/**
 * Points a column of some items at other targets, as a write of its own: with rights, events and history. An item
 * is unlinked only `from` these targets, since another write may have moved it while this one waited for its lock.
 */
export async function repoint(
  call: WriteCall,
  holder: Model,
  reference: Reference,
  targets: ReadonlyMap<string, string | null>,
  from: ReadonlySet<string>,
  origin: Origin,
): Promise<void> {
  if (targets.size === 0) return;
  if (reference.required && [...targets.values()].includes(null)) throw requiredLink(reference);
  const entry = holder.shape.byPath.get(reference.path) as Entry;
  const isStillLinked = (stored: Stored) => idsAt(stored, entry).some((id) => from.has(id));
  const writes = [...targets].map(([id, value]) => ({
    id,
    assignments: [{ entry, value, implied: false }],
    issues: [],
    applies: value === null ? isStillLinked : undefined,
  }));
  await updateItems(call, holder, writes, origin);
}

/** Checks any right that is declared on the other side's field, for the targets that gain or lose a link. */
async function permitOtherSide(
  call: WriteCall,
  model: Model,
  reference: Reference,
  ids: readonly string[],
): Promise<void> {
  const [target, other] = [targetOf(model, reference), reverseEntry(model, reference)];
  if (other)
    await permitStored(call, target, ids, call.access.field(target, other, "modify"), "modify", other.path);
}

function changing(drafts: readonly Draft[], entry: Entry): Draft[] {
  return drafts.filter((draft) => draft.changed.has(entry));
}

/** Before the items are stored: checks the other side's rights, and frees each one-to-one target that is taken. */
export async function prepareLinks(
  call: WriteCall,
  model: Model,
  drafts: readonly Draft[],
  origin: Origin,
): Promise<void> {
  for (const [entry, reference] of model.references) {
    const isOneToOne = reference.column !== undefined && !reference.reverse.many;
    const some = isOneToOne || reference.storage === "pairs" ? changing(drafts, entry) : [];
    if (some.length === 0) continue;
    const touched = some.flatMap((draft) =>
      draft.trusted.has(entry) ? [] : [...added(draft, entry), ...removed(draft, entry)],
    );
    if (!origin.side) await permitOtherSide(call, model, reference, touched);

    const taken = isOneToOne ? some.flatMap((draft) => added(draft, entry)) : [];
    const where = isOneToOne && among(reference.column as Column, taken);
    if (where === false) continue;
    const { rows } = await call.storage.find(model.table, { where, select: idsOnly });
    const holders = without(
      rows.map(({ item }) => item._id),
      some.map(({ id }) => id),
    );
    await repoint(call, model, reference, new Map(holders.map((id) => [id, null])), new Set(taken), {
      side: origin.side ?? "member",
    });
  }
}

/** After the items are stored: writes the links that live elsewhere, and checks the lists that lost members. */
export async function writeLinks(
  call: WriteCall,
  model: Model,
  drafts: readonly Draft[],
  origin: Origin,
): Promise<void> {
  for (const [entry, reference] of model.references) {
    const some = changing(drafts, entry);
    if (some.length === 0) continue;
    log.debug({ collection: model.name, field: entry.path, items: some.length }, "linked");
    const lost = some.flatMap((draft) => removed(draft, entry));
    if (reference.storage === "pairs") {
      const listsIn = (state: "before" | "next") =>
        new Map(some.map((draft) => [draft.id, idsAt(draft[state], entry)]));
      await call.storage.setLinks(reference, listsIn("next"), listsIn("before"));
    }
    if (reference.storage !== "derived") {
      if (!origin.orphaned) await requireLinked(call.storage, reference.reverse, lost);
      continue;
    }
    const leaving = lost.map((id) => [id, null] as const);
    const joining = some.flatMap((draft) => added(draft, entry).map((id) => [id, draft.id] as const));
    // A list swaps its members in one step, so that it is never empty; a one-to-one lets go before it takes.
    const steps = reference.many ? [[...leaving, ...joining]] : [leaving, joining];
    for (const step of steps) {
      await repoint(
        call,
        targetOf(model, reference),
        reference.reverse,
        new Map<string, string | null>(step),
        new Set(some.map(({ id }) => id)),
        { side: reference.many ? "member" : "partner" },
      );
    }
  }
}
