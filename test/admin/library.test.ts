import { readFile } from "node:fs/promises";
import { beforeAll, describe, expect, test } from "vitest";
import {
  button,
  eventually,
  expectAccessible,
  input,
  lacksChromium,
  openPage,
  pick,
  save,
  textOf,
} from "./browser.js";
import { type Scope, useSite } from "./site.js";

const PIXEL = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==",
  "base64",
);

describe.skipIf(lacksChromium("the library"))("the library's admin UI", () => {
  const site = useSite();
  let acme: Scope;
  beforeAll(async () => {
    acme = await site.createTenant("acme", "library");
    await acme.create("users", { login: "sample-reader", roles: ["USER"] });
  });

  test("by keyboard alone: sign in, create a book, lend it, and sign out", async () => {
    const page = await openPage(`${acme.origin}/`);
    const { keyboard } = page;
    const tabTo = async (name: string | RegExp) => {
      const target = page.getByRole("link", { name }).or(page.getByRole("button", { name }));
      await target.first().waitFor();
      for (let presses = 0; !(await target.and(page.locator(":focus")).count()); presses++) {
        expect(presses).toBeLessThan(60);
        await keyboard.press("Tab");
      }
      await keyboard.press("Enter");
    };
    const focusIsOn = (label: string) => input(page, label).and(page.locator(":focus")).waitFor();

    await textOf(page.getByRole("main")).toContain("acme");
    await expectAccessible(page);
    await focusIsOn("Login");
    await keyboard.type("admin");
    await keyboard.press("Tab");
    await keyboard.insertText(acme.password);
    await keyboard.press("Enter");
    await tabTo(/^Books$/);
    await tabTo("New book");
    await focusIsOn("Title");
    await keyboard.type("Typed sample");
    await keyboard.press("Control+s");
    await tabTo(/^Borrow$/);
    await keyboard.type("sample-r");
    await eventually(() => page.getByRole("dialog").getByRole("option").count()).toBe(1);
    await keyboard.press("Enter");
    await eventually(() => input(page.getByRole("dialog"), "User").inputValue()).toBe("sample-reader");
    await tabTo("Cancel");
    await button(page, "Borrow").and(page.locator(":focus")).waitFor();
    await tabTo("Account");
    await tabTo("Sign out");
    await page.getByRole("heading", { name: "Sign in" }).waitFor();
  });

  test("a book is lent, appears in the saved view, and is returned", async () => {
    const book = await acme.create("books", { title: "Sample loan" });
    const page = await acme.open(`/books/${book._id}`, { refusals: [400] });
    await button(page, "Borrow").click();
    expect(await button(page, "Return").count()).toBe(0);
    const dialog = page.getByRole("dialog");
    await pick(input(dialog, "User"), "sample-reader");
    await button(dialog, "Borrow").click();
    await textOf(dialog.getByRole("alert")).toBe("Is required");
    await expectAccessible(page);
    await input(dialog, "Return date").fill("2999-01-02T10:00");
    await button(dialog, "Borrow").click();
    await button(page, "Return").waitFor();
    expect(await button(page, "Borrow").count()).toBe(0);

    await page.getByRole("navigation", { name: "Breadcrumb" }).getByRole("link").click();
    await button(page.getByRole("navigation", { name: "Saved views" }), "Borrowed").click();
    await textOf(page.locator("tbody")).toMatch(/^\s*Sample loan\s+sample-reader\s*$/);
    await page.getByRole("link", { name: "Sample loan" }).click();
    await button(page, "Return").click();
    await button(dialog, "Return").click();
    await button(page, "Borrow").waitFor();
    expect(await acme.read(`books/${book._id}`)).toMatchObject({ borrowed: false, borrow: { user: null } });
  });

  test("a cover is dropped, previewed, saved and downloaded; a wrong one is refused at its field", async () => {
    const book = await acme.create("books", { title: "Sample cover" });
    const page = await acme.open(`/books/${book._id}`, { refusals: [400, 415] });
    const cover = input(page, "Cover");
    const field = page.locator(".field", { has: cover });
    await cover.setInputFiles({ name: "big.png", mimeType: "image/png", buffer: Buffer.alloc(2_200_000) });
    await textOf(field.getByRole("alert")).toContain("the limit is 2 MB");

    const dataTransfer = await page.evaluateHandle(`{
      const dropped = new DataTransfer();
      dropped.items.add(new File([new Uint8Array([${[...PIXEL]}])], "Résumé 日本.png", { type: "image/png" }));
      dropped;
    }`);
    await cover.dispatchEvent("drop", { dataTransfer });
    const widthShown = () => field.getByRole("img").evaluate((image) => Reflect.get(image, "naturalWidth"));
    await eventually(widthShown).toBe(1);
    await save(page);
    await page.reload();
    await eventually(widthShown).toBe(1);
    const downloading = page.waitForEvent("download");
    await field.getByRole("link", { name: "Résumé 日本.png" }).click();
    expect(await readFile(await (await downloading).path())).toEqual(PIXEL);

    await cover.setInputFiles({
      name: "fake.png",
      mimeType: "image/png",
      buffer: Buffer.from("%PDF-1.4 sample"),
    });
    await page.keyboard.press("Control+s");
    await textOf(field.getByRole("alert")).toMatch(/png/i);
  });

  test("an upload shows its progress", async () => {
    const book = await acme.create("books", { title: "Sample upload" });
    const page = await acme.open(`/books/${book._id}`);
    const file = { name: "a.bin", mimeType: "application/octet-stream", buffer: Buffer.alloc(1_000_000) };
    await input(page, "Attachment").setInputFiles(file);
    const browser = await page.context().newCDPSession(page);
    const throttle = (uploadThroughput: number) =>
      browser.send("Network.emulateNetworkConditions", {
        offline: false,
        latency: 0,
        downloadThroughput: -1,
        uploadThroughput,
      });
    await browser.send("Network.enable");
    await throttle(20_000);
    await page.keyboard.press("Control+s");
    await eventually(async () =>
      Number(await page.getByRole("progressbar").getAttribute("value")),
    ).toBeGreaterThan(0);
    await throttle(-1);
    await page.getByRole("link", { name: "a.bin" }).waitFor();
    await browser.detach();
  });

  test("a spreadsheet's errors are listed by row, the mended one is imported, and the search is exported", async () => {
    const page = await acme.open("/books", { refusals: [400] });
    const dialog = page.getByRole("dialog");
    const choose = (rows: string) =>
      input(dialog, "File to import").setInputFiles({
        name: "books.csv",
        mimeType: "text/csv",
        buffer: Buffer.from(`Title;Pages\n${rows}`),
      });
    await button(page, "Import").click();
    await choose("Imported one;10\nImported two;many\n");
    await textOf(dialog.locator("tbody")).toMatch(/^3\s+pages\s/i);
    expect(await button(dialog, "Import").isDisabled()).toBe(true);
    await expectAccessible(page);
    await choose("Imported one;10\nImported two;20\n");
    await textOf(dialog).toContain("2 books will be created");
    expect(await acme.read("books?_q=imported")).toMatchObject({ total: 0 });
    await button(dialog, "Import").click();
    await page.getByRole("link", { name: "Imported one" }).waitFor();

    await page.getByRole("searchbox").fill("imported two");
    await page.getByText("1–1 of 1").waitFor();
    await button(page, "Export").click();
    const downloading = page.waitForEvent("download");
    await button(page, "CSV").click();
    const lines = (await readFile(await (await downloading).path(), "utf8")).trim().split("\n");
    expect(lines.slice(1)).toEqual([expect.stringContaining("Imported two")]);
  });

  test("an expired sign-in does not lose a half-filled form", async () => {
    const page = await acme.open("/books/_new", { refusals: [401] });
    await input(page, "Title").fill("Sample survivor");
    await page.context().clearCookies();
    await page.keyboard.press("Control+s");
    const dialog = page.getByRole("dialog", { name: "Sign in again" });
    await input(dialog, "Password").fill(acme.password);
    await button(dialog, "Sign in").click();
    await page.getByRole("heading", { name: "Sample survivor" }).waitFor();
    expect(await acme.read("books?_q=survivor")).toMatchObject({ total: 1 });
  });

  test("a form is not saved in the name of someone who signed in from another tab", async () => {
    await acme.create("users", { login: "sample-other", password: acme.password, roles: ["ADMIN"] });
    const page = await acme.open("/books/_new");
    await input(page, "Title").fill("Sample of mine");
    const value = await acme.signIn("sample-other", acme.password);
    await page.context().addCookies([{ name: "jwt_token", value, url: acme.origin, httpOnly: true }]);
    await page.evaluate("dispatchEvent(new Event('focus'))");
    const dialog = page.getByRole("dialog", { name: "Sign in again" });
    await input(dialog, "Password").fill(acme.password);
    await button(dialog, "Sign in").click();
    await button(page, "Create").click();
    await page.getByRole("heading", { name: "Sample of mine" }).waitFor();
    expect(await acme.read("books?title=Sample of mine")).toMatchObject({
      result: [{ _meta: { created_by: { login: "admin" } } }],
    });
  });

  test("a user changes their password, stays signed in, and is offered no writes", async () => {
    await acme.create("users", { login: "sample-member", password: acme.password, roles: ["USER"] });
    await acme.create("books", { title: "Sample on the shelf" });
    const page = await acme.open("/books", { login: "sample-member" });
    const next = `${acme.password}-changed`;
    await page.getByRole("button", { name: "Account" }).click();
    await button(page, "Change password").click();
    await input(page, "Current password").fill(acme.password);
    await input(page, "New password").fill(next);
    await input(page, "New password again").fill(next);
    await page.keyboard.press("Enter");
    await page.getByText("Password changed").waitFor();
    await expect(acme.signIn("sample-member", next)).resolves.toBeTruthy();

    await page.getByRole("link", { name: "Sample on the shelf" }).click();
    await page.getByText("Read only").waitFor();
    expect(await page.getByRole("main").locator("button, input").count()).toBe(0);
  });
});
