import { backoffice, collection, field } from "@backlot/core";
import { blob, file } from "@backlot/files";

/** The start of a PNG of one pixel, which is all that is needed to tell its type. */
export const PNG = Buffer.from(
  "89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c4890000000a49444154",
  "hex",
);

const staff = (user) => user.hasRole("STAFF");

const notes = collection(
  "notes",
  {
    title: field.string({ required: true }),
    hidden: field.bool(),
    cover: file({ mimeTypes: ["image/*"], maxSize: "1kB" }),
    attachment: file(),
    contract: file({ rights: { read: staff, modify: (user) => user.hasRole("LAWYER") } }),
    icon: blob({ maxSize: 200 }),
    photos: field.list(file()),
    extra: field.dict({
      scan: file(),
      pages: field.list(field.dict({ label: field.string(), scan: file() })),
    }),
    archived: file({ workStore: "work", storageStore: "default" }),
  },
  { history: true },
)
  .rights({
    read: (user) => staff(user) || { hidden: { $ne: true } },
    create: staff,
    modify: staff,
    delete: staff,
  })
  .action("attach", {
    input: { upload: file({ maxSize: "2kB" }), to: field.list(field.string()), fail: field.bool() },
    can: staff,
    async run({ item, input }) {
      const text = await input.upload.text();
      for (const name of input.to) await item.set({ [name]: input.upload }).save();
      if (input.fail) throw new Error("A sample failure");
      return { text, filename: input.upload.filename, size: input.upload.size };
    },
  })
  .selection("icons", { columns: ["$.title", "$.icon"] });

/** A sample model with a file in every kind of place. */
export const desk = backoffice("desk", [notes]);

/** All that a store holds under a prefix. */
export async function keysIn(store, prefix = "public/") {
  const keys: string[] = [];
  for await (const { key } of store.list(prefix)) keys.push(key);
  return keys.sort();
}

/** A form of `[name, value]` and `[name, content, filename, type?]` parts. `_json` is given as a value. */
export function form(...parts) {
  const data = new FormData();
  for (const [name, content, filename, type] of parts) {
    if (filename !== undefined) data.append(name, new Blob([content], { type }), filename);
    else data.append(name, typeof content === "string" ? content : JSON.stringify(content));
  }
  return data;
}
