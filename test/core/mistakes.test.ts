// The command loads a model or a script without checking its types, so these must be caught as they run.
import { backoffice, collection, field, memory, ref } from "@backlot/core";
import { expect, it } from "vitest";

const notes = collection("notes", { text: field.string() }, { history: true }).selection("all", {
  columns: ["$.text"],
});

it.each([
  ["where: is not known", ({ app }) => app.notes.select({ where: { text: "Other" } })],
  ["text: is not known", ({ app }) => app.notes.selectOne({ text: "Other" })],
  ["count() on notes", ({ app }) => app.notes.count({ text: "Other" })],
  ["list() on notes", ({ app }) => app.notes.list({ limit: 1 })],
  ["selection() on notes", ({ app }) => app.notes.selection("all", { limit: 1 })],
  ["load() on notes", ({ app, note }) => app.notes.load(note._id, { expand: [] })],
  ["history() on notes", ({ app, note }) => app.notes.history(note._id, { limit: 1 })],
  ["deleted() on notes", ({ app }) => app.notes.deleted({ limit: 1 })],
  ["use one of dryRun", ({ app, note }) => app.notes.delete(note._id, { dry_run: true })],
  ["delete() on notes", ({ note }) => note.delete({ dry_run: true })],
  ["update() on notes", ({ app, note }) => app.notes.update(note._id, { text: "Other" }, { ifMatch: 9 })],
  ["save() on notes", ({ note }) => note.set({ text: "Other" }).save({ ifMatch: 9 })],
  ["migrate() on notes", ({ app }) => app.migrate("notes", () => {}, { id: "1", dryRun: false })],
  ["sort must be a list", ({ app }) => app.notes.select({ sort: "text" })],
  ["give the item's _id", ({ app, note }) => app.notes.update(note, { text: "Other" })],
])("refuses a call, says %s, and changes nothing", async (message, call) => {
  const app = await backoffice("desk", [notes]).open(memory());
  const note = await app.notes.create({ text: "Sample" });
  await expect(call({ app, note })).rejects.toThrow(message);
  expect((await app.notes.select()).map(({ text }) => text)).toEqual(["Sample"]);
});

it.each([
  ["takes a name and a list", () => backoffice("desk", { notes })],
  ["takes a connector", () => backoffice("desk", [notes]).open(memory)],
  ["takes the name of a collection", () => ref(notes)],
  ["needs columns", () => backoffice("desk", [notes.selection("none", {})])],
])("refuses a definition, and says that it %s", async (message, define) => {
  await expect(async () => define()).rejects.toThrow(message);
});

it.each([
  ["a field's exists", (rule) => notes.field("text", { exists: rule })],
  ["a constraint", (rule) => notes.field("text", { constraints: [rule] })],
  ["an action's exists", (rule) => notes.action("touch", { exists: rule, run() {} })],
])("refuses %s that is async, whose promise would count as true", async (_what, withRule) => {
  const app = await backoffice("desk", [withRule(async () => false)]).open(memory());
  const run = app.notes.create({ text: "Sample" }).then(({ _id }) => app.notes.action("touch", _id));
  await expect(run).rejects.toThrow("cannot be async");
});

it.each([
  ["a default", (rule) => notes.extend({ other: field.string({ default: rule }) })],
  ["a transform", (rule) => notes.field("text", { transform: rule })],
  ["a field's listener", (rule) => notes.field("text", { on: { before_save: rule } })],
  ["a computed field", (rule) => notes.compute("other", field.string(), rule)],
  ["a right", (rule) => notes.field("text", { rights: { read: rule } })],
  ["a right's predicate", (rule) => notes.field("text", { rights: { read: () => rule } })],
  ["a selection's filter", (rule) => notes.selection("some", { columns: ["$.text"], filter: rule })],
])("refuses %s that is async, whose rejection would end the process", async (_what, withRule) => {
  const rule = () => Promise.reject(new Error("Sample"));
  const app = await backoffice("desk", [withRule(rule)]).open(memory());
  const run = app.notes.create({ text: "Sample" }).then(() => app.notes.selection("some"));
  await expect(run).rejects.toThrow("cannot be async");
});
