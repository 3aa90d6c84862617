import { describe, expect, test } from "vitest";
import { button, eventually, expectAccessible, input, lacksChromium, openPage, textOf } from "./browser.js";
import { useSite } from "./site.js";

describe.skipIf(lacksChromium("the operator console"))("the operator console", () => {
  const site = useSite();

  test("a tenant is created with its first admin, given a domain, opened, deactivated and deleted", async () => {
    const platform = await site.platform();
    const page = await platform.open("/tenants");
    const dialog = page.getByRole("dialog");
    await page.getByRole("link", { name: "New tenant" }).first().click();
    await input(page, "Name").fill("initech");
    await input(page, "App").selectOption("store");
    await input(page, "Login").fill("first");
    await input(page, "Password").fill(platform.password);
    await expectAccessible(page);
    await button(page, "Create").click();

    const link = await page.getByRole("link", { name: "Open initech" }).getAttribute("href");
    expect(link).toBe(`http://initech.localhost:${new URL(platform.origin).port}/admin`);
    const tenantPage = await openPage(link as string);
    await input(tenantPage, "Login").fill("first");
    await input(tenantPage, "Password").fill(platform.password);
    await button(tenantPage, "Sign in").click();
    await tenantPage.getByRole("link", { name: "Tracks 0" }).waitFor();

    await button(page, "New domain").click();
    await input(dialog, "Name").fill("office.example.com");
    await button(dialog, "Create").click();
    await textOf(page.getByRole("table")).toContain("office.example.com");
    await expectAccessible(page);

    await button(page, "Deactivate").click();
    await button(dialog, "Deactivate").click();
    await button(page, "Activate").waitFor();
    expect(await platform.read("tenants")).toMatchObject({
      result: [{ name: "initech", deactivated: true }],
    });

    await button(page, "Delete").click();
    await textOf(dialog).toContain("1 tenant will be deleted");
    await input(dialog, "Type initech to confirm").fill("initec");
    expect(await button(dialog, "Delete").isDisabled()).toBe(true);
    await input(dialog, "Type initech to confirm").fill("initech");
    await button(dialog, "Delete").click();
    await page.getByText("No tenants yet").waitFor();
    await eventually(() => platform.read("domains")).toMatchObject({ total: 0 });
  });
});
