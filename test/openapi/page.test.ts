import { auth } from "@backlot/auth";
import { memory, runAs, system } from "@backlot/core";
import { memoryStore } from "@backlot/files";
import { store } from "@backlot/store";
import { expect, it } from "vitest";
import { lacksChromium, openPage } from "../admin/browser.js";
import { listen } from "./contract.js";

it.skipIf(lacksChromium("the OpenAPI page"))(
  "signs in, browses and tries a route, with nothing from outside",
  async () => {
    const app = await store.open(memory(), { files: { default: memoryStore() } });
    await runAs(system, async () => {
      await app.users.create({ login: "admin", password: "sample password", roles: ["ADMIN"] });
      await app.artists.create({ name: "A sample artist" });
    });
    const url = await listen(
      app,
      { plugins: [auth({ secret: "a sample secret that is only for these tests" })] },
      "/api",
    );
    const page = await openPage(`${url}/store/_docs/`, {
      refusals: [401],
      viewport: { width: 1400, height: 900 },
    });
    await page.getByLabel("Login").fill("admin");
    await page.getByLabel("Password").fill("sample password");
    await page.getByRole("button", { name: "Sign in" }).click();

    await page.getByText("Each collection has the same routes").waitFor();
    await page
      .locator(".nav-bar-path", { hasText: /^\s*(GET)?\s*List\s*(GET)?\s*$/i })
      .nth(2)
      .click();
    await page.getByRole("button", { name: /^try/i }).click();
    await page.getByText("A sample artist").first().waitFor();
    expect(await page.title()).toBe("store API");
  },
);
