// Never run. The type checker must accept each plain line, and refuse each one after `@ts-expect-error`.
import { type App, type backoffice, collection, currentUser, field, ref, runAs, schema } from "@backlot/core";
import type { library } from "@backlot/library";
import type { store } from "@backlot/store";
import { expectTypeOf } from "vitest";
import * as z from "zod";

declare const app: App<typeof library>;
declare const shop: App<typeof store>;

const book = await app.books.create({ title: "Sample", borrow: { return_date: new Date() } });
expectTypeOf(book.title).toEqualTypeOf<string>();
expectTypeOf(book.pages).toEqualTypeOf<number | null>();
expectTypeOf(book.borrow.return_date).toEqualTypeOf<Date | null>();
expectTypeOf(book.toJSON().borrow.return_date).toEqualTypeOf<string | null>();
expectTypeOf((await app.users.load("1")).roles).toEqualTypeOf<("ADMIN" | "EMPLOYEE" | "USER")[]>();
expectTypeOf((await shop.employees.load("1")).birth_date).toEqualTypeOf<string | null | undefined>();
await app.users.update("1", { rent: { books: { add: [book] } } });
await app.books.action("return", "1");
await app.books.action("borrow", "1", { user_id: "1", return_date: "2026-01-02" });
await shop.tracks.select({
  filter: { "album.artist.name": "x", $or: [{ milliseconds: { $gt: 1 } }] },
  sort: ["-album.title"],
});

// @ts-expect-error a misspelt collection
app.boks;
// @ts-expect-error a misspelt field, read
book.titel;
// @ts-expect-error a misspelt field, written
book.set({ borrow: { usr: "1" } });
// @ts-expect-error a misspelt field in a create
await app.books.create({ title: "Sample", page: 1 });
// @ts-expect-error a misspelt path in a filter, across references
await shop.tracks.select({ filter: { "album.artist.nam": "x" } });
// @ts-expect-error a misspelt path in a sort
await shop.tracks.select({ sort: ["-nam"] });
// @ts-expect-error a wrong value
await app.books.create({ title: "Sample", pages: "3" });
// @ts-expect-error a wrong value in a filter
await app.books.select({ filter: { pages: { $gt: "3" } } });
// @ts-expect-error a value outside the enum
await app.users.create({ login: "sample", roles: ["KING"] });
// @ts-expect-error a required field, cleared
book.set({ title: null });
// @ts-expect-error a required field, missing
await app.books.create({ pages: 3 });
// @ts-expect-error a required input, missing
await app.books.action("borrow", "1", { user_id: "1" });
// @ts-expect-error no such action
await app.books.action("burn", "1");
// @ts-expect-error no such selection
await app.books.selection("lent");
// @ts-expect-error a computed field, written
book.set({ borrowed: true });
// @ts-expect-error a field, assigned without set
book.title = "x";
// @ts-expect-error a password, read
(await app.users.load("1")).password;
// @ts-expect-error a misspelt option
field.int({ min: 1, requird: true });

const notes = collection("notes", {
  text: field.string({ required: true, default: "", transform: (text) => text.trim() }),
  owner: ref("notes"),
  shape: field.custom(z.enum(["round", "square"])),
  pair: field.tuple([field.int({ required: true }), field.datetime()]),
  either: field.union([field.int(), field.string()]),
})
  .field("text", { constraints: [(text, note) => text !== note.owner] })
  .action("measure", { run: async ({ item }) => item.text.length });
declare const desk: App<ReturnType<typeof backoffice<[typeof notes]>>>;
const note = await desk.notes.create({});
expectTypeOf(note.shape).toEqualTypeOf<"round" | "square" | null>();
expectTypeOf(note.pair).toEqualTypeOf<[number, Date | null] | null>();
expectTypeOf(note.either).toEqualTypeOf<number | string | null>();
expectTypeOf(await desk.notes.action("measure", "1")).toEqualTypeOf<number>();
notes.on("saved", ({ app: any }) => any.collection(notes).create({ text: "typed by its definition" }));
notes.on("saved", ({ app: any }) => any.collection("other").create({ anything: 1 }));
notes.rights({ read: (user) => (item) => item.owner === user._id, modify: (user) => ({ owner: user._id }) });
// @ts-expect-error a misspelt field in a right's filter
notes.rights({ read: (user) => ({ ownr: user._id }) });
// @ts-expect-error a misspelt field in a computed one
notes.compute("size", field.int(), (item) => item.txt.length);
notes
  .compute("long", field.bool(), (item) => item.text !== null)
  .compute("short", field.bool(), (item) => (item.long ? false : null))
  .on("saved", ({ item }) => {
    expectTypeOf(item.long).toEqualTypeOf<boolean>();
    expectTypeOf(item.short).toEqualTypeOf<boolean | null>();
  });
// @ts-expect-error a computed value of another type
notes.compute("size", field.int(), () => "long");
// @ts-expect-error a misspelt column
notes.selection("all", { columns: ["$.txt"] });
// @ts-expect-error a trimmed field
schema({ a: field.int(), b: field.int() }).omit("a").create({ a: 1 });

declare global {
  namespace Backlot {
    interface User {
      readonly team?: string;
    }
  }
}
runAs({ _id: "1", login: "sample", team: "blue" }, () =>
  expectTypeOf(currentUser().team).toEqualTypeOf<string | undefined>(),
);
