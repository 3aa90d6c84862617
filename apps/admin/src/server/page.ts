import type { PageSettings } from "./settings.js";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // A picked file is previewed before it is uploaded.
  "img-src 'self' blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
];

/** The headers of the page. Its policy allows nothing inline and nothing from another origin. */
export const PAGE_HEADERS: Readonly<Record<string, string>> = {
  "Content-Security-Policy": POLICY.join("; "),
  "Cache-Control": "no-store",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

/** The built page, with its settings and with links that work at any depth. */
export function renderPage(template: string, settings: PageSettings): string {
  // Replacing by a function keeps a `$` in a name from being read as a pattern.
  return template
    .replaceAll('"./_assets/', () => `"${escapeHtml(settings.prefix)}/admin/_assets/`)
    .replace('data-settings=""', () => `data-settings="${escapeHtml(JSON.stringify(settings))}"`);
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
