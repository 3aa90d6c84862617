import type { Stored } from "@backlot/connector";
import { idsOnly } from "@backlot/refs/internal";
import { restoreVersion } from "../history/restore.js";
import { LiveItem, loadItem } from "../item/item.js";
import { listAll, type Search, searchCondition } from "../read/list.js";
import { type Plan, planItem } from "../read/plan.js";
import { runAction } from "../write/action.js";
import { readWrite } from "../write/draft.js";
import { saveChanges, saveNew } from "../write/save.js";
import { reading, type Scope, type WriteCall, writing } from "./call.js";
import { knownOptions } from "./known-options.js";
import { Resource } from "./resource.js";
import type { Items } from "./types.js";

type Filled = Search & { readonly fill?: readonly string[] };

/** The library's handle on one collection. */
export function itemsOf(scope: Scope, name: string): Items {
  const resource = new Resource(scope, name);
  const { model } = resource;
  const save = async (write: (call: WriteCall, plan: Plan) => Promise<Stored>) =>
    new LiveItem(
      scope,
      model,
      await writing(scope, async (call) => write(call, planItem(call.access, model))),
    );
  const select = ({ fill, ...search }: Filled = {}) =>
    reading(scope, async (call) => {
      const found = await listAll(call, planItem(call.access, model, fill), search);
      return found.map((stored) => new LiveItem(scope, model, stored, { fill }));
    });

  const items: { [Method in keyof Items]: (...given: Parameters<Items[Method]>) => unknown } = {
    create: (input) => save((call, plan) => saveNew(call, plan, readWrite(model, input))),
    new: (values) => (values ? new LiveItem(scope, model).set(values) : new LiveItem(scope, model)),
    load: (id, options) =>
      reading(scope, (call) => loadItem(call, model, id, knownOptions(name, "load", options)?.fill)),
    select: async (search) => select(knownOptions(name, "select", search)),
    selectOne: async (search) =>
      (await select({ ...knownOptions(name, "selectOne", search), page: 1 }))[0] ?? null,
    count: (search = {}) =>
      reading(scope, async (call) => {
        const where = searchCondition(call, model, knownOptions(name, "count", search));
        return (await call.storage.find(model.table, { where, select: idsOnly, limit: 0, total: true }))
          .total;
      }),
    list: async (query) => resource.list(knownOptions(name, "list", query)),
    update: async (id, changes, options) => {
      const version = knownOptions(name, "update", options)?.version;
      return save((call, plan) => saveChanges(call, plan, { ...readWrite(model, changes, id), version }));
    },
    delete: async (id, options) => resource.delete(id, knownOptions(name, "delete", options)),
    action: (action, id, input) => writing(scope, (call) => runAction(call, model, action, id, input)),
    selection: async (selection, query) =>
      resource.selection(selection, knownOptions(name, "selection", query)),
    history: async (id, paging) => resource.history(id, knownOptions(name, "history", paging)),
    deleted: async (paging) => resource.deleted(knownOptions(name, "deleted", paging)),
    restore: (id, version) => save((call, plan) => restoreVersion(call, plan, id, version, undefined)),
  };
  return items as Items;
}
