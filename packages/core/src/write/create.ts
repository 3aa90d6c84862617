import type { Stored } from "@backlot/connector";
import { type JsonObject, ValidationError } from "@backlot/schema";
import { evaluate } from "@backlot/schema/internal";
import { v7 as uuid } from "uuid";
import { refused } from "../access.js";
import type { WriteCall } from "../app/call.js";
import { recordSaves, resumeVersions } from "../history/record.js";
import { afterSave } from "../item/events.js";
import { logger } from "../log.js";
import { firstMeta } from "../model/meta.js";
import type { Model } from "../model/model.js";
import { announce } from "./announce.js";
import { apply } from "./apply.js";
import { type Draft, draftOf, idIssues, type Origin, storable, throwIssues, type Write } from "./draft.js";
import { prepareLinks, writeLinks } from "./links.js";
import { permitNew } from "./permits.js";
import { checkTargets, keysSuffice } from "./targets.js";
import { beforeValidation, listenBeforeSave, validate } from "./validate.js";

const log = logger("item");

async function customId(call: WriteCall, model: Model, draft: Draft): Promise<string> {
  const { item } = evaluate(model.shape, draft.next as Stored, {
    context: call.scope,
    writing: true,
    partial: true,
  });
  const id = await beforeValidation(call, model, draft, () =>
    call.hook(`The id function of ${model.name}`, () => model.spec.options.id?.(item)),
  );
  draft.issues.push(...idIssues(id));
  return id as string;
}

/** Creates items, all or none, and gives each as it is stored. A batch costs the same statements as one item. */
export async function createItems(
  call: WriteCall,
  model: Model,
  writes: readonly Write[],
  origin: Origin = {},
): Promise<Stored[]> {
  const { access, storage, user } = call;
  if (access.items(model, "create") === false) throw refused(model, "create");
  const drafts = writes.map((write) => draftOf(write));
  await apply(
    call,
    model,
    drafts.map((draft) => [draft, draft.write.assignments]),
    origin,
  );
  await permitNew(call, model, drafts, false);

  const now = new Date().toISOString();
  for (const draft of drafts) {
    draft.id ||=
      model.spec.options.id && draft.issues.length === 0 ? await customId(call, model, draft) : uuid();
    const { ctime, created_by } = origin.restoring?.meta ?? {};
    const _meta: JsonObject = {
      ...firstMeta(user, now),
      ...(ctime && created_by ? { ctime, created_by } : {}),
    };
    Object.assign(draft.next as Stored, { _id: draft.id, _meta });
  }
  if (model.listensToWrites) await listenBeforeSave(call, model, drafts, origin);
  for (const draft of drafts) validate(call, model, draft, origin);

  const [first] = drafts as [Draft];
  const isOneStatement =
    origin.last &&
    call.frame.isUntouched &&
    drafts.length === 1 &&
    first.issues.length === 0 &&
    !model.listensToWrites &&
    !model.history &&
    model.managed.every((entry) => !first.changed.has(entry)) &&
    keysSuffice(call, model, first);
  if (!isOneStatement) await checkTargets(call, model, drafts, origin);
  throwIssues(drafts);
  await permitNew(call, model, drafts, true);
  if (model.history) await resumeVersions(call, model, drafts);

  const items = drafts.map(({ next }) => storable(model, next as Stored));
  announce(call, model);
  if (isOneStatement) await insertAlone(call, model, first, items);
  else {
    await prepareLinks(call, model, drafts, origin);
    await storage.insert(model.table, items);
    if (model.history) await recordSaves(call, model, drafts);
    await writeLinks(call, model, drafts, origin);
    if (model.listensToWrites) await afterSave(call, model, drafts);
  }
  log.debug({ collection: model.name, id: first?.id, items: drafts.length }, "created");
  return items;
}

async function insertAlone(
  call: WriteCall,
  model: Model,
  draft: Draft,
  items: readonly Stored[],
): Promise<void> {
  try {
    await call.alone(() => call.storage.insert(model.table, items));
  } catch (error) {
    // A store names only the first key that it finds broken.
    if (!(error instanceof ValidationError)) throw error;
    await call.alone(() => checkTargets(call, model, [draft], {}));
    throwIssues([draft]);
    throw error;
  }
}
