import type { Condition, Stored } from "@backlot/connector";
import { and } from "@backlot/connector/internal";
import { BacklotError, type FieldDescription } from "@backlot/schema";
import {
  attempt,
  describeField,
  type Entry,
  evaluate,
  exists,
  type Shape,
  settled,
} from "@backlot/schema/internal";
import type { Call } from "../app/call.js";
import { guest } from "../context/user.js";
import { isSecret } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";
import type { AppDescription, CollectionDescription } from "./description.js";
import { type Posted, readPosted } from "./posted.js";
import { defaultColumns, labelFields } from "./presentation.js";

/** Whether a condition holds for all these items; `null` when it depends on an item and there is none. */
async function judge(
  call: Call,
  model: Model,
  condition: Condition,
  items: readonly (Stored | undefined)[],
): Promise<boolean | null> {
  const known = items.filter((item) => item !== undefined);
  if (typeof condition === "boolean") return condition;
  if (known.length === 0) return null;
  try {
    return !(await call.storage.matching(model.table, known, condition)).includes(false);
  } catch (error) {
    // A predicate may not cope with a form that is half filled in.
    if (error instanceof BacklotError) throw error;
    return null;
  }
}

async function describeItem(
  call: Call,
  model: Model,
  posted: Posted | undefined,
  rights: CollectionDescription["rights"],
): Promise<FieldDescription> {
  const { access } = call;
  const absent = posted
    ? evaluate(model.shape, posted.item, { context: call.scope, writing: true, partial: true }).absent
    : new Set<Entry>();
  const details = new Map<string, Partial<FieldDescription>>();
  for (const entry of model.shape.entries) {
    const { field, path } = entry;
    const read = isSecret(field)
      ? false
      : await judge(call, model, access.field(model, entry, "read"), [posted?.item]);
    const reference = model.references.get(entry);
    const isMemberList = reference?.many && reference.storage === "derived";
    const write = !posted || isMemberList || access.items(model, posted.stored ? "modify" : "create");
    // A new item is judged when it is saved, since what its create right asks for may not be filled in yet.
    const right = and([
      access.field(model, entry, "modify"),
      posted?.stored || write === false ? write : true,
    ]);
    const modify = field.computed ? false : await judge(call, model, right, [posted?.stored ?? posted?.item]);
    details.set(path, {
      exists: exists(entry, absent),
      rights: { read, modify },
      ...(reference && {
        fill: field.options.fill !== false,
        on_delete: reference.onDelete,
        derived: reference.storage === "derived",
      }),
    });
  }
  const root = describeField(model.shape.root, "", (description, path) => {
    Object.assign(description, details.get(path));
    if (path.startsWith("_")) description.rights.modify = false;
  });
  const { _id, ...fields } = root.sub_scheme ?? {};
  const { _meta, ...own } = fields;
  const sub_scheme = { ...own, _id, _meta } as Record<string, FieldDescription>;
  return {
    ...root,
    type: "item",
    type_short: "Item",
    rights: { read: rights.read, modify: rights.modify },
    sub_scheme,
  };
}

async function describeModel(call: Call, model: Model, posted?: Posted): Promise<CollectionDescription> {
  const { access } = call;
  const { options, actions, selections } = model.spec;
  const subject = posted?.stored ?? posted?.item;
  const rights = {
    read: await judge(call, model, access.items(model, "read"), [subject]),
    create: await judge(call, model, access.items(model, "create"), [posted?.item]),
    modify: await judge(call, model, access.items(model, "modify"), [subject]),
    delete: await judge(call, model, access.items(model, "delete"), [subject]),
  };
  const values = subject && evaluate(model.shape, subject, { context: call.scope, partial: true }).item;
  const described: CollectionDescription["actions"] = [];
  for (const [name, action] of actions) {
    described.push({
      name,
      label: action.label ?? null,
      description: action.description ?? null,
      input: describeField((model.actionInputs.get(name) as Shape).root, ""),
      exists:
        !action.exists ||
        (values
          ? attempt(true, false, () => Boolean(settled(action.exists?.(values as never), name, "exists")))
          : null),
      rights: { execute: await judge(call, model, access.granted(model, action.can), [subject]) },
    });
  }
  return {
    name: model.name,
    label: options.label ?? null,
    description: options.description ?? null,
    item: await describeItem(call, model, posted, rights),
    rights,
    actions: described,
    selections: [...selections].map(([name, { label, description, columns, can }]) => ({
      name,
      label: label ?? null,
      description: description ?? null,
      columns: columns.map((column) => (column.startsWith("$") ? column : `$.${column}`)),
      rights: { read: and([access.granted(model, can), access.items(model, "read")]) !== false },
    })),
    label_fields: labelFields(model),
    columns: defaultColumns(model),
    search: [...model.search],
    history: model.history !== undefined,
    public: options.public === true,
  };
}

/** Describes a collection, with rights and `exists` worked out for one partial item. */
export async function describePosted(
  call: Call,
  model: Model,
  input: unknown,
): Promise<CollectionDescription> {
  return describeModel(call, model, await readPosted(call, model, input));
}

/** Describes the app for the current user. A guest is told of the public collections alone. */
export async function describeApp(call: Call): Promise<AppDescription> {
  const { backoffice, tenant } = call.scope;
  const collections: CollectionDescription[] = [];
  for (const model of backoffice.models.values()) {
    if (call.user !== guest || model.spec.options.public) collections.push(await describeModel(call, model));
  }
  return { name: backoffice.name, tenant: tenant && { name: tenant.name }, collections };
}
