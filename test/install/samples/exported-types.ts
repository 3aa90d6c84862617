// With `declaration: true`, the compiler must be able to name the type of each export through "backlot".
import * as backlot from "backlot";
import { client } from "backlot/client";

const { backoffice, blob, collection, field, file, memory, password, ref, refs, schema } = backlot;

export const fields = {
  text: field.string({ required: true, enum: ["a", "b"] }),
  numbers: field.tuple([field.int(), field.float(), field.decimal()]),
  times: field.dict({ day: field.date(), moment: field.datetime({ default: () => new Date() }) }),
  either: field.union([field.bool(), field.email(), field.url(), field.ipAddress(), field.ipNetwork()]),
  rows: field.list(field.dict({ bytes: field.bytes(), free: field.freeDict() })),
  serial: field.custom({
    storedAs: "decimal",
    is: (input) => typeof input === "bigint",
    encode: (value: bigint) => value.toString(),
    decode: (json: string) => BigInt(json),
  }),
};
export const plain = schema(fields).compute("count", field.int(), ({ rows }) => rows.length);

export const people = collection("people", {
  login: field.string({ required: true, unique: true }),
  password: password({ rights: { modify: false } }),
  avatar: blob(),
  notes: refs("notes", { reverse: "author" }),
}).rights({ create: false, modify: false, delete: false });

export const notes = collection("notes", {
  ...fields,
  scan: file(),
  author: ref("people", { reverse: "notes" }),
})
  .extend({ draft: field.bool({ default: true }) })
  .omit("either")
  .compute("long", field.bool(), ({ rows }) => rows.length > 1)
  .action("give", {
    input: { to: ref("people", { required: true }) },
    run: ({ item, input }) => item.set({ author: input.to }).save(),
  })
  .selection("long", { columns: ["$.text"], filter: { long: true } });

export const desk = backoffice("desk", [people, notes]);
export const app = await desk.open(memory());
export const items = app.notes;
export const note = await app.notes.create({ text: "a" });
export const { scan, _meta } = note;
export const json = note.toJSON();
export const page = await app.notes.list({});
export const api = client<typeof desk>("http://127.0.0.1:3000/desk");
export const remote = api.notes;

// @ts-expect-error: types that had decayed to `any` would accept a misspelt field.
await app.notes.create({ txet: "a" });
