// The app that the trust tests run. It is JavaScript so that a child process can load it as it is.
import { password } from "@backlot/auth";
import { backoffice, collection, field, ref, refs } from "@backlot/core";
import { file } from "@backlot/files";

const closed = { rights: { modify: false } };

/** `onSaved(item)` is called inside each note's transaction. `more` adds fields, as a later release would. */
export function vault(onSaved = () => {}, more = {}) {
  return backoffice("vault", [
    collection("folders", {
      name: field.string(),
      notes: refs("notes", { reverse: "folder", onDelete: "delete" }),
    }),
    collection(
      "notes",
      {
        text: field.string(),
        secret: field.string({ rights: { read: (user) => user.hasRole("TRUSTED") } }),
        scan: file(),
        folder: ref("folders", { reverse: "notes" }),
        ...more,
      },
      { history: true },
    ).on("saved", ({ item }) => onSaved(item)),
    collection("users", {
      login: field.string({ required: true, unique: true }),
      password: password(closed),
      roles: field.list(field.string(), closed),
    }).rights({ create: false, modify: false, delete: false }),
  ]);
}
