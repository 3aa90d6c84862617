import { type Field, field, type JsonObject, type User } from "@backlot/schema";
import { type Entry, shapeOf } from "@backlot/schema/internal";

const id: Field = { ...field.string({ required: true }), kind: "id" };
const author = field.dict({ _id: id, login: field.string({ required: true }) });
const time = field.datetime({ required: true });
const meta = field.dict({
  ctime: time,
  mtime: time,
  version: field.int({ required: true }),
  created_by: author,
  modified_by: author,
});

/** Marks a field as computed, which is what makes every write ignore it. */
function unwritable(given: Field): Field {
  return { ...given, computed: { stored: true, compute: () => undefined } };
}

/** The two fields that every item has. */
export const ownFields: { readonly _id: Field; readonly _meta: Field } = {
  _id: unwritable(id),
  _meta: unwritable(meta),
};

/** The entries of `_id`, `_meta` and all inside it. */
export const ownEntries: readonly Entry[] = shapeOf({ _id: id, _meta: meta }).entries;

/** A user, as `_meta` names them. */
function authorOf(user: User): JsonObject {
  return { _id: user._id, login: user.login };
}

/** The `_meta` of an item that is made now. */
export function firstMeta(user: User, now: string): JsonObject {
  return { ctime: now, mtime: now, version: 1, created_by: authorOf(user), modified_by: authorOf(user) };
}
