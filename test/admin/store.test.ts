import type { Request } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { button, eventually, expectAccessible, input, lacksChromium, pick, save, textOf } from "./browser.js";
import { type Scope, useSite } from "./site.js";

describe.skipIf(lacksChromium("the store"))("the store's admin UI", () => {
  const site = useSite();
  let shop: Scope;
  const numbered = (count: number, row: (n: number) => string) =>
    Array.from({ length: count }, (_, i) => row(i + 1));

  beforeAll(async () => {
    shop = await site.createTenant("shop", "store");
    await shop.importCsv("artists", ["_id,name", ...numbered(10_000, (n) => `${n},Sample artist ${n}`)]);
    await shop.importCsv("albums", [
      "_id,title,artist",
      ...numbered(30, (n) => `${n},Sample album ${n},${n}`),
    ]);
    await shop.importCsv("media_types", ["_id,name", "1,Sample format"]);
    await shop.importCsv("tracks", [
      "_id,name,album,media_type,milliseconds,unit_price",
      ...numbered(30, (n) => `${n},Sample track ${n},${n},1,${n * 1000},0.99`),
    ]);
    await shop.create("playlists", {
      _id: "1",
      name: "Sample list",
      tracks: numbered(25, (n) => String(26 - n)),
    });
    await shop.create("employees", {
      _id: "1",
      first_name: "Sample",
      last_name: "Seller",
      birth_date: "1990-01-02",
    });
    await shop.importCsv("customers", [
      "_id,first_name,last_name,email,address.city,support_rep",
      "1,Sample,Own,own@example.com,Oldtown,1",
      "2,Sample,Other,other@example.com,Elsewhere,",
      "3,Sample,Gone,gone@example.com,Nowhere,",
    ]);
    await shop.create("invoices", { _id: "1", customer: "1", date: "2026-01-02T00:00:00Z", total: "0.99" });
    await shop.create("invoice_lines", { invoice: "1", track: "1", unit_price: "0.99", quantity: 1 });
    await shop.create("users", {
      login: "sample-seller",
      password: shop.password,
      roles: ["SALES"],
      employee: "1",
    });
  });

  test("a customer is edited, and the old version restored", async () => {
    const page = await shop.open("/customers/1");
    await input(page, "City").fill("Newtown");
    await save(page);
    await page.getByRole("link", { name: "History" }).click();
    await textOf(page.locator(".timeline li").first()).toMatch(
      /Changed by admin.*Address city.*Oldtown.*Newtown/s,
    );
    await expectAccessible(page);
    await button(page, "Restore version 1").click();
    await button(page.getByRole("dialog"), "Restore").click();
    await page.getByRole("link", { name: "Details" }).click();
    await eventually(() => input(page, "City").inputValue()).toBe("Oldtown");
  });

  test("a deleted customer comes back from the trash", async () => {
    const page = await shop.open("/customers/3");
    await button(page, "Delete").click();
    await button(page.getByRole("dialog"), "Delete").click();
    await page.getByRole("link", { name: "Trash" }).click();
    await button(page, "Restore Sample Gone").click();
    await page.getByText("The trash is empty").waitFor();
    expect(await shop.read("customers/3")).toMatchObject({ email: "gone@example.com" });
  });

  test("a delete first says what goes, what is unlinked, and what blocks it", async () => {
    const page = await shop.open("/albums/2", { refusals: [409] });
    await button(page, "Delete").click();
    await textOf(page.getByRole("dialog")).toMatch(
      /1 album will be deleted.*1 track will be deleted.*1 playlist will be kept/s,
    );
    await page.goto(`${shop.origin}/admin/albums/1`);
    await button(page, "Delete").click();
    await textOf(page.getByRole("dialog")).toContain(
      "This album cannot be deleted. One track that would go with it still has invoice lines.",
    );
    expect(await button(page.getByRole("dialog"), "Delete").count()).toBe(0);

    // Both are in the one playlist.
    await page.goto(`${shop.origin}/admin/tracks`);
    for (const n of [2, 3]) await input(page, `Select Sample track ${n}`).check();
    await button(page, "Delete").click();
    await textOf(page.getByRole("dialog")).toContain("Up to 2 playlists will be kept");
  });

  test("a SALES user sees their own customers, and no button that they may not use", async () => {
    const page = await shop.open("", { login: "sample-seller" });
    await page.getByRole("link", { name: "Customers 1", exact: true }).click();
    await page.getByText("1–1 of 1").waitFor();
    expect(await page.getByRole("link", { name: "New customer" }).count()).toBe(0);
    await page.getByRole("link", { name: "Sample Own" }).click();
    await input(page, "Phone").fill("555 0100");
    await save(page);
    expect(await button(page, "Delete").count()).toBe(0);
    await page.getByRole("link", { name: "Open Sample Seller" }).click();
    await page.getByText("Read only").waitFor();
    const shown = await page.getByRole("main").innerText();
    expect(shown).toContain("Hire date");
    expect(shown).not.toContain("Birth date");
  });

  test("the last of 10,000 targets is found by typing, and its label shows after a reload", async () => {
    const page = await shop.open("/albums/30");
    await pick(input(page, "Artist"), "Sample artist 10000");
    await save(page);
    await page.reload();
    await eventually(() => input(page, "Artist").inputValue()).toBe("Sample artist 10000");
  });

  test("a reference list is paged in its own order, and sends only what was added and removed", async () => {
    const page = await shop.open("/playlists/1");
    await textOf(page.locator("tbody tr").first()).toContain("Sample track 25");
    await button(page, "Next page").click();
    await button(page, "Remove Sample track 15").click();
    await pick(input(page, "Add to tracks"), "Sample track 26");
    await page.getByText("To add").waitFor();
    await expectAccessible(page);
    const sent = page.waitForRequest((request) => request.method() === "PUT");
    await save(page);
    expect((await sent).postDataJSON()).toEqual({ tracks: { add: ["26"], remove: ["15"] } });
    await button(page, "Last page").click();
    await textOf(page.locator("tbody tr").last()).toContain("Sample track 26");
  });

  test("a list names its references in one request, and its state survives a reload and an edit", async () => {
    const page = await shop.open("/tracks");
    await page.getByRole("table").waitFor();
    const requests: string[] = [];
    const note = (request: Request) => request.url().includes("/store/") && requests.push(request.url());
    page.on("request", note);
    await button(page, "Next page").click();
    await textOf(page.locator("tbody tr").last()).toMatch(/Sample track 30\s+Sample album 30\s/);
    page.off("request", note);
    expect(requests).toHaveLength(1);

    await button(page, "Columns").click();
    await input(page, "Composer").uncheck();
    await page.keyboard.press("Escape");
    await button(page, "Milliseconds").click();
    await page.locator("[aria-sort=ascending]").waitFor();
    await button(page, "Milliseconds").click();
    await page.locator("[aria-sort=descending]").waitFor();
    await button(page, "Next page").click();
    await page.getByText("26–30 of 30").waitFor();
    const url = page.url();
    await page.reload();
    await page.getByRole("link", { name: "Sample track 4", exact: true }).click();
    await input(page, "Bytes").fill("1");
    await save(page);
    await page.getByRole("navigation", { name: "Breadcrumb" }).getByRole("link").click();
    await textOf(page.locator("tbody tr").first()).toContain("Sample track 5");
    await eventually(async () => page.url()).toBe(url);
    expect(await page.locator("thead").innerText()).not.toContain("Composer");
  });

  test("long texts give way, so that every column is in view", async () => {
    const long = "Sample words that run on ".repeat(4);
    const album = await shop.create("albums", { title: long, artist: "1" });
    const values = {
      name: long,
      composer: long,
      album: album._id,
      media_type: "1",
      milliseconds: 1,
      unit_price: "2",
    };
    await shop.create("tracks", values);
    const page = await shop.open(`/tracks?filter=${JSON.stringify({ q: "words" })}`);
    await page.getByText("1–1 of 1").waitFor();
    const hidden =
      "(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)(document.querySelector('.table-scroll'))";
    expect(await page.evaluate(hidden)).toBe(0);
  });

  test("filter, then edit and delete in bulk: the filter still applies", async () => {
    const page = await shop.open("/tracks");
    const dialog = page.getByRole("dialog");
    await button(page, "Filter").click();
    await input(page, "Field").selectOption("Milliseconds");
    await input(page, "Condition").selectOption("is at least");
    await input(page, "Value").fill("27,000");
    await button(page, "Apply").click();
    await page.getByText("1–4 of 4").waitFor();

    await input(page, "Select all on this page").check();
    await button(page, "Edit").click();
    await input(dialog, "Add a field to change").selectOption("Unit price");
    await input(dialog, "Unit price").fill("1.5");
    await button(dialog, "Change 4 tracks").click();
    await eventually(() => page.getByRole("cell", { name: "1.50" }).count()).toBe(4);

    await input(page, "Select Sample track 29").check();
    await input(page, "Select Sample track 30").check();
    await button(page, "Delete").click();
    await textOf(dialog).toMatch(/^2 tracks will be deleted/m);
    await button(dialog, "Delete").click();
    await page.getByText("1–2 of 2").waitFor();
    await button(page, "Milliseconds is at least 27,000").waitFor();
    expect(await shop.read("tracks?unit_price=0.99")).toMatchObject({ total: 26 });
  });

  test.each([
    ["light and wide", { colorScheme: "light" }],
    ["dark and 390 px wide", { colorScheme: "dark", width: 390 }],
  ] as const)("axe finds no fault, and nothing overflows: %s", async (_, options) => {
    const page = await shop.open("", options);
    await page.getByText("10,000 artists in the last 30 days").waitFor();
    await expectAccessible(page);
    await page.getByRole("link", { name: /^Customers \d/ }).click();
    await input(page, "Select Sample Own").check();
    await button(page, "Filter").click();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await page.getByRole("link", { name: "Sample Own" }).click();
    await page.getByRole("region", { name: "Invoices table" }).waitFor();
    await expectAccessible(page);
  });
});
