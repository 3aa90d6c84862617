import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { admin } from "@backlot/admin";
import { postgres } from "@backlot/connector-postgres";
import type { App } from "@backlot/core";
import { memoryStore } from "@backlot/files";
import { routes } from "@backlot/http";
import express from "express";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { freshDatabase, type TestDatabase } from "../support/database.js";
import {
  button,
  eventually,
  expectAccessible,
  hold,
  input,
  lacksChromium,
  openPage,
  type PageOptions,
  pick,
  save,
  textOf,
} from "./browser.js";
import { workshop } from "./workshop.fixture.js";

let database: TestDatabase;
let app: App<typeof workshop>;
let server: Server;
let base: string;

beforeAll(async () => {
  database = await freshDatabase();
  app = await workshop.open(postgres({ url: database.url }), { files: memoryStore() });
  const marked = { name: "workshop", tenant: { name: `"><script>$&</script>` } };
  server = express()
    .use("/office", admin({ app }), routes(app))
    .use("/marked", admin({ app: async () => marked }))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  base = `http://127.0.0.1:${(server.address() as AddressInfo).port}/office`;
});

afterAll(async () => {
  server?.close();
  await app?.close();
  await database?.drop();
});

describe("the handler", () => {
  test("leads its root to the page, whose policy forbids inline scripts", async () => {
    const response = await fetch(base);
    expect(response.url).toBe(`${base}/admin`);
    expect(response.headers.get("content-security-policy")).toMatch(/default-src 'none'; script-src 'self';/);
  });

  test("serves the assets that the page names, from any depth, and no others", async () => {
    const page = await (await fetch(`${base}/admin/jobs/a.b`)).text();
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)?.[1] ?? "", base));
    expect(script.headers.get("content-type")).toContain("javascript");
    expect(script.headers.get("content-encoding")).toBe("gzip");
    await script.arrayBuffer();
    expect((await fetch(`${base}/admin/_assets/..%2Findex.html`)).status).toBe(404);
  });

  test("writes a tenant's name as text", async () => {
    const page = await (await fetch(new URL("/marked/admin", base))).text();
    expect(page).toContain("&#62;&#60;script&#62;$&#38;&#60;/script&#62;");
  });
});

describe.skipIf(lacksChromium("the admin UI without tenancy"))("under a prefix, with no sign-in", () => {
  // The 404 is that of /me, which is how the page learns that there is no sign-in.
  const open = (path: string, options: PageOptions = {}) =>
    openPage(`${base}/admin${path}`, { ...options, refusals: [404, ...(options.refusals ?? [])] });
  const read = async (id: string) => (await fetch(`${base}/workshop/jobs/${id}`)).json();

  test("a field of every type is stored as it was typed, in the browser's locale and zone", async () => {
    const part = await app.parts.create({ name: "Sample bolt" });
    const page = await open("/jobs/_new", { region: { locale: "de-DE", timezoneId: "Pacific/Auckland" } });
    const type = async (texts: Record<string, string>) => {
      for (const [label, text] of Object.entries(texts)) await input(page, label).fill(text);
    };
    await type({
      Name: "Sample job",
      "Old number": "0171",
      Hours: "1.200",
      Weight: "2,5",
      Price: "123456789012345678,90",
      Due: "2026-03-04",
      Start: "2026-01-02T13:00",
      Contact: "stanisław@example.pl",
      Site: "https://example.com/",
      Printer: "192.0.2.7",
      Network: "192.0.2.0/24",
      Size: "12",
      Key: "AQID",
      Notes: "One\nTwo",
      Extra: '{"a": [1]}',
      City: "Sampleton",
      Floor: "3",
    });
    await input(page, "Urgent").check();
    await input(page, "Insured").selectOption("No");
    await pick(input(page, "Main part"), "Sample bolt");
    await pick(input(page, "Add to parts"), "Sample bolt");
    for (const name of ["Add tag", "Add tag", "Add step", "Add photo", "Set place"])
      await button(page, name).click();
    await type({ "Tag 1": "b", "Tag 2": "a", Task: "Sand", Latitude: "1,5", Longitude: "-2" });
    await button(page, "Move tag 2 up").click();
    await input(page, "Photo 1").setInputFiles({
      name: "one.txt",
      mimeType: "text/plain",
      buffer: Buffer.from("1"),
    });
    await expectAccessible(page);
    await button(page, "Create").click();
    await page.getByRole("heading", { name: "Sample job" }).waitFor();

    const id = page.url().split("/").at(-1) as string;
    expect(await read(id)).toMatchObject({
      id: "0171",
      state: "open",
      urgent: true,
      insured: false,
      hours: 1200,
      weight: 2.5,
      price: "123456789012345678.90",
      due: "2026-03-04",
      start: "2026-01-02T00:00:00.000Z",
      contact: "stanisław@example.pl",
      site: "https://example.com/",
      printer: "192.0.2.7",
      network: "192.0.2.0/24",
      size: 12,
      key: "AQID",
      notes: "One\nTwo",
      extra: { a: [1] },
      tags: ["a", "b"],
      photos: [{ filename: "one.txt" }],
      place: [1.5, -2],
      steps: [{ task: "Sand" }],
      address: { city: "Sampleton", door: { floor: 3 } },
      main_part: part._id,
      parts: [part._id],
    });

    await button(page, "Add photo").click();
    await input(page, "Photo 2").setInputFiles({
      name: "two.txt",
      mimeType: "text/plain",
      buffer: Buffer.from("2"),
    });
    await save(page);
    expect(await read(id)).toMatchObject({ photos: [{ filename: "one.txt" }, { filename: "two.txt" }] });

    await page.getByRole("navigation", { name: "Breadcrumb" }).getByRole("link").click();
    await textOf(page.getByRole("row", { name: "Sample job" })).toMatch(
      /123\.456\.789\.012\.345\.678,90\s+04\.03\.2026\s+Sample bolt/,
    );
  });

  test("only changed fields are sent, and conditional and read-only fields follow the item", async () => {
    const job = await app.jobs.create({ name: "Conditional", hours: 2, address: { city: "Here" } });
    const page = await open(`/jobs/${job._id}`);
    await input(page, "Floor").fill("4");
    expect(await input(page, "Reason").count()).toBe(0);
    await input(page, "Weight").waitFor();
    await input(page, "State").selectOption("lost");
    await input(page, "Reason").fill("Too dear");
    const sent = page.waitForRequest((request) => request.method() === "PUT");
    await save(page);
    expect((await sent).postDataJSON()).toEqual({
      state: "lost",
      reason: "Too dear",
      address: { door: { floor: 4 } },
    });
    // The right to change a stored item's field is judged on what is stored.
    await input(page, "Weight").waitFor({ state: "detached" });
    await page.getByRole("term").filter({ hasText: "Weight" }).waitFor();
  });

  test("errors stand at their fields, from the check and from the save", async () => {
    const page = await open("/jobs/_new", { refusals: [400] });
    const errorAt = (label: string) => page.locator(".field", { has: input(page, label) }).getByRole("alert");
    await input(page, "Hours").fill("0");
    await input(page, "Weight").fill("heavy");
    await textOf(errorAt("Hours")).toContain("at least 1");
    await button(page, "Create").click();
    await textOf(errorAt("Weight")).toBe("Must be a number");
    await input(page, "Weight").fill("");
    await button(page, "Add step").click();
    await button(page, "Create").click();
    await textOf(errorAt("Name")).toBe("Is required");
    await textOf(errorAt("Task")).toBe("Is required");
    await eventually(() => input(page, "Name").and(page.locator(":focus")).count()).toBe(1);
    await expectAccessible(page);
  });

  test("a half-erased date is not saved as an empty one", async () => {
    const job = await app.jobs.create({ name: "Dated", due: "2026-03-04" });
    const page = await open(`/jobs/${job._id}`);
    await input(page, "Due").press("Backspace");
    await page.keyboard.press("Control+s");
    await page.getByText("Is not complete").waitFor();
    expect(await read(job._id)).toMatchObject({ due: "2026-03-04" });
  });

  test("when someone else saved first, both values are shown and no edit is lost", async () => {
    const job = await app.jobs.create({ name: "Shared" });
    const page = await open(`/jobs/${job._id}`, { refusals: [412] });
    await input(page, "Name").fill("My name");
    await input(page, "Hours").fill("5");
    await input(page, "City").fill("My city");
    await app.jobs.update(job._id, { name: "Their name", hours: 9, notes: "Their note" });
    await page.keyboard.press("Control+s");

    const dialog = page.getByRole("dialog", { name: "Someone else saved first" });
    await textOf(dialog).toMatch(/Their name.*My name.*Their note/s);
    await expectAccessible(page);
    await dialog.getByRole("group", { name: "Hours" }).getByRole("radio", { name: "Theirs" }).check();
    await button(dialog, "Save").click();
    await page.getByRole("heading", { name: "My name" }).waitFor();
    expect(await read(job._id)).toMatchObject({
      name: "My name",
      hours: 9,
      notes: "Their note",
      address: { city: "My city" },
    });
    expect(await input(page, "Hours").inputValue()).toBe("9");
  });

  test("edit, press Back, choose to stay: the edits are intact", async () => {
    await app.jobs.create({ name: "Half done" });
    const page = await open("/jobs");
    await page.getByRole("link", { name: "Half done" }).click();
    await input(page, "Notes").fill("A long thought");
    const url = page.url();
    await page.evaluate("history.back()");
    await button(page.getByRole("dialog"), "Stay").click();
    await eventually(async () => page.url()).toBe(url);
    expect(await input(page, "Notes").inputValue()).toBe("A long thought");

    await page.evaluate("history.back()");
    await button(page.getByRole("dialog"), "Discard and leave").click();
    await page.getByRole("heading", { name: "Jobs" }).waitFor();
  });

  test("an id is read from the address as it was written", async () => {
    for (const _id of ["a/b", "a%2Fb", "50% .?#"]) await app.parts.create({ _id, name: `Odd ${_id}` });
    const page = await open("/parts");
    for (const name of ["Odd a%2Fb", "Odd a/b", "Odd 50% .?#"]) {
      await page.getByRole("link", { name }).click();
      expect(await input(page, "Name").inputValue()).toBe(name);
      await page.goBack();
    }
  });

  test("what is typed key by key is what is stored", async () => {
    const part = await app.parts.create({ name: "Sample nut" });
    const job = await app.jobs.create({ name: "Keys", start: "2026-03-08T17:30:00Z", main_part: part._id });
    const page = await open(`/jobs/${job._id}`, {
      region: { locale: "en-US", timezoneId: "America/New_York" },
    });
    // On the way to 2:30 PM it passes 2:30 AM, which the clocks skip on that day.
    await input(page, "Start").fill("2026-03-08T01:30");
    await input(page, "Start").focus();
    for (const key of ["Tab", "Tab", "Tab", "2", "3", "0", "P"]) await page.keyboard.press(key);
    expect(await input(page, "Start").inputValue()).toBe("2026-03-08T14:30");
    await input(page, "Weight").fill("48,137");
    await input(page, "Extra").fill('{"n": 12345678901234567891}');
    expect(await input(page, "Weight").inputValue()).toBe("48137");
    await input(page, "Main part").fill("");
    await page.getByText("cannot be kept exactly").waitFor();
    await input(page, "Extra").fill("");
    await save(page);
    expect(await read(job._id)).toMatchObject({ start: "2026-03-08T18:30:00.000Z", main_part: null });
  });

  test("a reference whose box is emptied is saved as cleared", async () => {
    const part = await app.parts.create({ name: "Sample washer" });
    const job = await app.jobs.create({ name: "Emptied", main_part: part._id });
    const page = await open(`/jobs/${job._id}`);
    await eventually(() => input(page, "Main part").inputValue()).toBe("Sample washer");
    await input(page, "Hours").fill("3");
    await input(page, "Main part").fill("");
    await page.getByRole("option", { name: "Sample washer" }).waitFor();
    await page.keyboard.press("Enter");
    await save(page);
    expect(await read(job._id)).toMatchObject({ hours: 3, main_part: null });
  });

  test("a request that goes wrong loses no edit, and says so", async () => {
    const job = await app.jobs.create({ name: "Unlucky" });
    const page = await open(`/jobs/${job._id}`, { refusals: [400, 503] });
    const answerOnce = (url: string, answer: object) =>
      page.route(url, (route) => route.fulfill(answer), { times: 1 });
    await input(page, "State").selectOption("lost");
    await input(page, "Reason").waitFor();
    await answerOnce("**/_meta", { status: 503 });
    await Promise.all([page.waitForResponse("**/_meta"), input(page, "Reason").fill("Too dear")]);

    await answerOnce(`**/jobs/${job._id}`, { contentType: "text/html", body: "A proxy's page" });
    await page.keyboard.press("Control+s");
    await page.getByText("did not come from Backlot").waitFor();
    await save(page);
    expect(await read(job._id)).toMatchObject({ state: "lost", reason: "Too dear" });

    await page.getByRole("term").filter({ hasText: "Weight" }).waitFor();
    await input(page, "Hours").fill("2");
    const json = { message: "weight is required", issues: [{ path: "weight", message: "is required" }] };
    await answerOnce(`**/jobs/${job._id}`, { status: 400, json });
    await page.keyboard.press("Control+s");
    await page.getByText("Weight is required").waitFor();
    await button(page, "Discard edits").click();
  });

  test.each([
    ["is kept", undefined],
    ["fails", { status: 503, json: { message: "Try later" } }],
  ])("a slow create takes no more typing, and leaves the next form alone when it %s", async (_, refusal) => {
    const page = await open("/jobs/_new", { refusals: [503] });
    const held = await hold(page, "**/workshop/jobs");
    await input(page, "Name").fill("Slow");
    await button(page, "Create").dblclick();
    await eventually(async () => held.length).toBeGreaterThan(0);
    await page.locator(".fields[inert]").waitFor();
    await page.getByRole("link", { name: "Parts", exact: true }).click();
    await button(page, "Discard and leave").click();
    await page.getByRole("link", { name: "New part" }).first().click();
    await input(page, "Name").fill("Next");
    expect(held).toHaveLength(1);
    await (refusal ? held[0]?.fulfill(refusal) : held[0]?.continue());
    await textOf(page.locator(".toast")).toMatch(refusal ? /failed: Try later/ : /has gone through/);
    await button(page, "Create").click();
    await page.getByRole("heading", { name: "Next" }).waitFor();
  });

  test("a dialog's form outlasts Escape and Back, and stays until its write is answered", async () => {
    await app.jobs.create({ name: "Asked" });
    const page = await open(`/jobs?filter=${JSON.stringify({ q: "Asked" })}`);
    await page.getByRole("link", { name: "Asked" }).click();
    await button(page, "Rename").click();
    const dialog = page.getByRole("dialog", { name: "Rename" });
    await input(dialog, "Name").fill("Answered");
    await page.keyboard.press("Escape");
    expect(await dialog.count()).toBe(1);
    await page.evaluate("history.back()");
    await button(page, "Stay").click();
    const held = await hold(page, "**/_actions/**");
    await button(dialog, "Rename").click();
    await eventually(() => button(dialog, "Cancel").isDisabled()).toBe(true);
    await eventually(async () => held.length).toBe(1);
    await held[0]?.continue();
    await page.getByRole("heading", { name: "Answered" }).waitFor();
  });

  test("markup in a name is text on every screen", async () => {
    const name = `<img src=x onerror="alert(1)"><b>%{x}</b>`;
    const part = await app.parts.create({ name });
    const job = await app.jobs.create({ name, main_part: part._id, parts: [part._id], tags: [name] });
    const page = await open("");
    const showsText = async (within = page.getByRole("main")) => {
      await textOf(within).toContain(name);
      expect(await page.locator("img, b").count()).toBe(0);
    };
    await showsText();
    await page.goto(`${base}/admin/jobs`);
    await showsText(page.getByRole("table"));
    await page.goto(`${base}/admin/jobs/${job._id}`);
    await showsText(page.getByRole("table"));
    expect(await page.title()).toContain(name);
    await input(page, "Main part").click();
    await showsText(page.getByRole("listbox").first());
    await page.getByRole("link", { name: "History" }).click();
    await showsText(page.locator(".timeline"));
    await button(page, "Delete").click();
    await showsText(page.getByRole("dialog"));
    await button(page.getByRole("dialog"), "Delete").click();
    await showsText(page.locator(".toast"));
    await page.getByRole("link", { name: "Trash" }).click();
    await showsText(page.getByRole("region", { name: "Deleted jobs" }));
  });
});
