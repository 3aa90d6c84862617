// Never run. The type checker must accept each plain line, and refuse each one after `@ts-expect-error`.
import { ApiError, type ClientItem, client } from "@backlot/client";
import { backoffice, collection, field } from "@backlot/core";
import { file } from "@backlot/files";
import type { library } from "@backlot/library";
import type { store } from "@backlot/store";
import { expectTypeOf } from "vitest";

const api = client<typeof library>("/library");
const shop = client<typeof store>("/store");

const book = await api.books.create({ title: "Sample", cover: new Blob([]), borrow: { date: new Date() } });
expectTypeOf(book).toEqualTypeOf<ClientItem<typeof library, "books">>();
expectTypeOf(book.title).toEqualTypeOf<string>();
expectTypeOf(book.pages).toEqualTypeOf<number | null>();
expectTypeOf(book.borrow.date).toEqualTypeOf<string | null>();
expectTypeOf(book.cover?.size).toEqualTypeOf<number | undefined>();
expectTypeOf(book._meta.ctime).toEqualTypeOf<string>();
await api.books.update(book._id, book, { version: book._meta.version });
await api.users.update("1", { rent: { books: { add: [book] } }, password: { current: "a", new: "b" } });
// @ts-expect-error
(await api.users.load("1")).password;
// @ts-expect-error
api.boks;
// @ts-expect-error
api.books.create({ pages: 1 });
// @ts-expect-error
api.books.update("1", { titel: "Sample" });
// @ts-expect-error
api.books.update("1", { borrowed: true });

const narrow = await shop.tracks.load("1", { fields: ["name", "playlists", "_meta.version"] });
expectTypeOf(narrow).toEqualTypeOf<{
  _id: string;
  name: string;
  playlists: string[];
  _meta: { readonly version: number };
}>();
const nested = await shop.customers.load("1", { fields: ["address.city", "invoices.total"] });
expectTypeOf(nested).toEqualTypeOf<{
  _id: string;
  address: { city: string | null };
  invoices: { _id: string; total: string }[];
}>();
const wide = await shop.tracks.load("1", { fields: ["*", "playlists", "album.title"] });
expectTypeOf(wide.unit_price).toEqualTypeOf<string>();
expectTypeOf(wide.playlists).toEqualTypeOf<string[]>();
expectTypeOf(wide.invoice_lines).toEqualTypeOf<string[] | undefined>();
expectTypeOf(wide.album?.title).toEqualTypeOf<string | undefined>();
// @ts-expect-error
wide.album?.artist;

for await (const track of shop.tracks.iterate({ expand: ["album.artist"], sort: ["-album.title"] })) {
  expectTypeOf(track.genre).toEqualTypeOf<string | null>();
  expectTypeOf(track.album?.artist?.name).toEqualTypeOf<string | undefined>();
  if (track.album && typeof track.album === "object") expectTypeOf(track.album.title).toEqualTypeOf<string>();
}
const page = await api.books.list({
  filter: { "borrow.user.login": "ann", pages: { $gt: 1 } },
  expand: ["borrow.user"],
});
expectTypeOf(page.result[0]?.borrow.user?.login).toEqualTypeOf<string | undefined>();
// @ts-expect-error
shop.tracks.list({ fields: ["album.titel"] });
// @ts-expect-error
shop.tracks.list({ expand: ["name"] });
// @ts-expect-error
shop.tracks.list({ expand: ["album.artst"] });
// @ts-expect-error
shop.tracks.list({ sort: ["-nam"] });
// @ts-expect-error
shop.tracks.list({ filter: { milliseconds: "long" } });

const lent = await api.books.action(
  "borrow",
  "1",
  { user_id: "1", return_date: new Date() },
  { fields: ["title"] },
);
expectTypeOf(lent).toEqualTypeOf<{ result: null; item: { _id: string; title: string } | null }>();
await api.books.action("return", "1");
await api.books.selection("borrowed");
// @ts-expect-error
api.books.action("borrow", "1");
// @ts-expect-error
api.users.action("toggle_role", "1", { role: "KING" });
// @ts-expect-error
api.books.selection("lost");
// @ts-expect-error
api.books.download("1", "title");

const [made, gone] = await api.batch((batch) => [
  batch.books.create({ title: "Sample" }, { fields: ["title"] }),
  batch.collection("users").delete("1", { version: 2 }),
]);
expectTypeOf(made).toEqualTypeOf<{ _id: string; title: string }>();
expectTypeOf(gone.deleted).toEqualTypeOf<Record<string, number>>();
// @ts-expect-error
api.batch(() => [api.books.load("1")]);

const batch = collection("batch", { photos: field.list(file()) }).action("stamp", {
  run: () => ({ at: new Date() }),
});
const odd = backoffice("odd", [batch]);
const clashing = client<typeof odd>("/odd").collection("batch");
expectTypeOf((await clashing.action("stamp", "1")).result).toEqualTypeOf<{ at: string }>();
clashing.fileUrl("1", "photos.0");
await client("/any")
  .collection("notes")
  .action("any", "1", { any: 1 }, { expand: ["any"] });

declare const error: unknown;
// @ts-expect-error
if (error instanceof ApiError && error.name === "StalError") throw error;
