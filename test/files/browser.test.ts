import { backoffice, collection, field, memory } from "@backlot/core";
import { file, memoryStore } from "@backlot/files";
import { expect, it, onTestFinished } from "vitest";
import { lacksChromium, openPage } from "../admin/browser.js";
import { serve } from "../support/serve.js";

const SCRIPT = '<script>localStorage.setItem("ran", "yes")</script>';
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7">${SCRIPT}</svg>`;

it.skipIf(lacksChromium("files"))(
  "downloads HTML and SVG without running them, and still shows an image",
  async () => {
    const model = backoffice("office", [collection("papers", { pages: field.list(file()) })]);
    const app = await model.open(memory(), { files: memoryStore() });
    const { url, close } = await serve(app, { authenticate: undefined });
    onTestFinished(close);
    const pages = [
      { filename: "a.svg", content: SVG },
      { filename: "Résumé 日本.html", content: SCRIPT },
    ];
    const { _id } = await app.papers.create({ pages });
    const page = await openPage(`${url}/papers`, { refusals: [404] });

    for (const [place, { filename }] of pages.entries()) {
      const started = page.waitForEvent("download");
      await page.evaluate((href) => location.assign(href), `${url}/papers/${_id}/pages.${place}`);
      expect((await started).suggestedFilename()).toBe(filename);
    }
    const width = await page.evaluate(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      return image.naturalWidth;
    }, `${url}/papers/${_id}/pages.0`);
    expect([width, await page.evaluate(() => localStorage.getItem("ran"))]).toEqual([7, null]);
  },
);
