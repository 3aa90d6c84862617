import axe from "axe-core";
import {
  type Browser,
  type ConsoleMessage,
  chromium,
  type Locator,
  type Page,
  type Request,
  type Route,
} from "playwright-core";
import { afterAll, expect, onTestFinished, vi } from "vitest";
import { programPath } from "../support/programs.js";

/** How long a step may take, in milliseconds. Only a step that fails waits this long. */
const PATIENCE = 30_000;
const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const executablePath = NAMES.map(programPath).find(Boolean);

/** Whether the named tests must be skipped for want of a browser. If so, this prints why. */
export function lacksChromium(tests: string): boolean {
  if (!executablePath)
    process.stderr.write(`Skipping the browser tests of ${tests}: chromium is not on the PATH.\n`);
  return !executablePath;
}

vi.setConfig({ testTimeout: 4 * PATIENCE });

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** The settings of a test's browser. */
export interface PageOptions {
  /** The statuses of the refusals that the test provokes. Chromium logs each, and no page can stop it. */
  refusals?: number[];
  /** That of the user who is signed in. */
  token?: string;
  region?: { locale: string; timezoneId: string };
  colorScheme?: "light" | "dark";
  width?: number;
}

/** A tab that a passed test left blank. A new one costs more than most tests do. */
let spare: Page | undefined;

async function newTab(region = { locale: "en-US", timezoneId: "UTC" }): Promise<Page> {
  // Without a UTF-8 locale, Chromium drops a download's name if it is not ASCII.
  browser ??= chromium.launch({ executablePath, args: FLAGS, env: { ...process.env, LC_ALL: "C.UTF-8" } });
  const context = await (await browser).newContext(region);
  context.setDefaultTimeout(PATIENCE);
  return context.newPage();
}

/** Opens a page for this test, which fails if the console is not clean or a request leaves the origin. */
export async function openPage(url: string, options: PageOptions = {}): Promise<Page> {
  const { refusals = [], token, region, colorScheme = "light", width = 1280 } = options;
  const { origin } = new URL(url);
  const page = (!region && spare) || (await newTab(region));
  if (page === spare) spare = undefined;
  const faults: string[] = [];
  const onError = (error: Error) => faults.push(String(error));
  const onMessage = (message: ConsoleMessage) => {
    const status = /^Failed to load resource.* status of (\d+)/.exec(message.text())?.[1];
    // Verbose lines are Chromium's own advice, which its console hides.
    if (String(message.type()) === "verbose" || refusals.includes(Number(status))) return;
    faults.push(`${message.text()} (${message.location().url})`);
  };
  const onRequest = (request: Request) => {
    if (new URL(request.url()).origin !== origin) faults.push(`It requested ${request.url()}`);
  };
  page.on("pageerror", onError).on("console", onMessage).on("request", onRequest);
  onTestFinished(async ({ task }) => {
    page.off("pageerror", onError).off("console", onMessage).off("request", onRequest);
    if (region || spare || task.result?.state === "fail") await page.context().close();
    else {
      await page.evaluate("localStorage.clear()");
      await page.goto("about:blank");
      await page.context().clearCookies();
      spare = page;
    }
    expect(faults).toEqual([]);
  });
  await page.setViewportSize({ width, height: 720 });
  await page.emulateMedia({ colorScheme });
  if (token)
    await page.context().addCookies([{ name: "jwt_token", value: token, url: origin, httpOnly: true }]);
  await page.goto(url);
  return page;
}

/** Keeps the requests to an address waiting, in the list that it gives, for the rest of this test. */
export async function hold(page: Page, url: string): Promise<Route[]> {
  const held: Route[] = [];
  await page.route(url, (route) => void held.push(route));
  onTestFinished(() => page.unrouteAll({ behavior: "ignoreErrors" }));
  return held;
}

/** Waits for a value from the page to pass an assertion. */
export function eventually<T>(read: () => Promise<T>) {
  return expect.poll(read, { timeout: PATIENCE, interval: 50 });
}

/** Waits for an element's text to pass an assertion. */
export function textOf(locator: Locator) {
  return eventually(() => locator.innerText());
}

/** The button of exactly this name. */
export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

/** The input of exactly this label. */
export function input(within: Page | Locator, label: string): Locator {
  return within.getByLabel(label, { exact: true });
}

/** Types into a picker, and takes the option that starts with that text. */
export async function pick(picker: Locator, text: string): Promise<void> {
  await picker.fill(text);
  await picker.page().getByRole("option", { name: text }).first().click();
}

/** Saves the form by its shortcut, and waits until the edits are stored. */
export async function save(page: Page): Promise<void> {
  await page.getByText("Unsaved", { exact: true }).waitFor();
  await page.keyboard.press("Control+s");
  await page.getByText("Unsaved", { exact: true }).waitFor({ state: "detached" });
}

/** Fails if axe finds any fault in the screen as it is now, or if the page scrolls sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThanOrEqual(0);
}
