import type { PageSettings } from "../../server/settings.js";

/** What the server wrote into the page. */
export const settings: PageSettings = JSON.parse(document.getElementById("root")?.dataset.settings ?? "");

/** A path of the app's API, such as `/store/tracks/7`. */
export function appPath(...segments: (string | number)[]): string {
  return `/${[settings.app, ...segments].map(encodeURIComponent).join("/")}`;
}
