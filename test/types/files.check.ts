// Never run. The type checker must accept each plain line, and refuse each one after `@ts-expect-error`.
import { backoffice, collection, field, memory } from "@backlot/core";
import { blob, type FileJson, type FileValue, file, memoryStore } from "@backlot/files";
import { expectTypeOf } from "vitest";

const papers = collection("papers", {
  body: file({ required: true, constraints: [(body) => body.size > 0] }),
  icon: blob({ maxSize: "64kB" }),
  pages: field.list(file()),
}).action("attach", {
  input: { page: file({ required: true }) },
  run: ({ item, input }) => item.set({ pages: [...item.pages, input.page] }).save(),
});
const app = await backoffice("office", [papers]).open(memory(), { files: memoryStore() });

const paper = await app.papers.create({
  body: "sample",
  pages: [new Blob([]), { content: Buffer.alloc(1) }],
});
expectTypeOf(paper.body).toEqualTypeOf<FileValue>();
expectTypeOf(paper.icon).toEqualTypeOf<FileValue | null>();
expectTypeOf(paper.toJSON().pages).toEqualTypeOf<FileJson[]>();
await app.papers.select({
  filter: { "body.size": { $gt: 1 }, "pages.filename": "a", icon: { $null: true } },
});

// @ts-expect-error A required file must be given.
await app.papers.create({});
// @ts-expect-error A number is no content.
await app.papers.create({ body: 1 });
// @ts-expect-error A blob's bytes cannot be filtered.
await app.papers.select({ filter: { "icon.data": "a" } });
// @ts-expect-error A blob has no store.
blob({ workStore: "work" });
