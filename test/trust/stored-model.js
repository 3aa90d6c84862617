// The model that the stored-format fixtures were made with. They never change, so neither may this.
import { password } from "@backlot/auth";
import { backoffice, collection, field, ref, refs, runAs, system } from "@backlot/core";
import { blob, file } from "@backlot/files";

/** The sample user's password. */
export const PASSWORD = "a sample password";

const closed = { rights: { modify: false } };

/** Every field type, and every kind of reference. */
export const archive = backoffice("archive", [
  collection(
    "boxes",
    {
      name: field.string({ required: true, unique: true }),
      open: field.bool(),
      count: field.int(),
      weight: field.float(),
      price: field.decimal({ places: 2 }),
      day: field.date(),
      at: field.datetime(),
      seal: field.bytes(),
      tags: field.list(field.string()),
      pair: field.tuple([field.int(), field.string()]),
      either: field.union([field.int(), field.string()]),
      free: field.freeDict(),
      scan: file(),
      stamp: blob(),
      place: field.dict({ room: field.string(), shelf: ref("shelves", { reverse: "boxes" }) }),
      seen_on: refs("shelves", { reverse: "has_held", onDelete: "unlink" }),
      keeper: ref("users", { reverse: "box" }),
      like: refs("boxes", { onDelete: "unlink", onTargetDelete: "unlink" }),
    },
    { history: true, searchIndex: true, indexes: ["day"] },
  ).compute("letters", field.int(), ({ name }) => name.length, { stored: true }),
  collection("shelves", {
    boxes: refs("boxes", { reverse: "place.shelf" }),
    has_held: refs("boxes", { reverse: "seen_on", onDelete: "unlink" }),
  }),
  collection("users", {
    login: field.string({ required: true, unique: true }),
    password: password(closed),
    box: ref("boxes", { reverse: "keeper" }),
  }).rights({ create: false, modify: false, delete: false }),
]);

/** A host's config for that app. */
export const config = {
  apps: [
    {
      backoffice: archive,
      dataMigrations: [{ name: "first", run: () => Promise.reject(new Error("It has run already")) }],
    },
  ],
  tenantFields: { plan: field.string() },
  logs: { level: "silent" },
};

/** All that an app holds, as its readers get it. */
export function contentsOf(app) {
  return runAs(system, async () => {
    const { scan, stamp } = await app.boxes.load("z");
    const all = async (name) => (await app.collection(name).list({ page: 0 })).result;
    return {
      boxes: await all("boxes"),
      shelves: await all("shelves"),
      users: await all("users"),
      history: (await app.boxes.history("z")).result,
      deleted: (await app.boxes.deleted()).result,
      files: [await scan.text(), await stamp.text()],
    };
  });
}
