/** The themes. `auto` follows the system. */
export const THEMES = ["auto", "light", "dark"] as const;

/** One of the themes. */
export type Theme = (typeof THEMES)[number];

const KEY = "backlot.theme";

/** The theme that was last chosen in this browser. */
export function storedTheme(): Theme {
  return THEMES.find((theme) => theme === localStorage.getItem(KEY)) ?? "auto";
}

/** Shows a theme, and keeps it for the next visit. */
export function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  localStorage.setItem(KEY, theme);
}
