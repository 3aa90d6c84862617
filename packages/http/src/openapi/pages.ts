import { createHash } from "node:crypto";

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { margin: 0; height: 100dvh; background: light-dark(#f7f8f8, #111416) }
rapi-doc { height: 100%; width: 100% }
main { box-sizing: border-box; max-width: 24rem; margin: 0 auto; padding: 18vh 1.5rem 0 }
h1 { font-size: 1.4rem; margin: 0 }
label { display: block; margin: 1rem 0; font-weight: 600 }
input, button { box-sizing: border-box; width: 100%; padding: .5rem .7rem; border-radius: 6px; font: inherit }
input { margin-top: .25rem; border: 1px solid light-dark(#8a959b, #6b767d); font-weight: 400 }
button { border: 0; background: #0f716a; color: #fff; font-weight: 600; cursor: pointer }
[role=alert] { color: light-dark(#b4231c, #ff9088) }`;

const SIGN_IN_SCRIPT = `
const form = document.querySelector("form");
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const body = JSON.stringify(Object.fromEntries(new FormData(form)));
  const headers = { "Content-Type": "application/json" };
  const answer = await fetch(form.action, { method: "POST", headers, body })
    .then((response) => response.json())
    .catch(() => ({ message: "The server cannot be reached" }));
  if (answer.token) location.reload();
  else document.querySelector("[role=alert]").textContent = answer.message;
});`;

/** The pages' content security policy: whatever a description holds, nothing is loaded from another origin. */
export const POLICY: string = [
  "default-src 'none'",
  `script-src 'self' 'sha256-${createHash("sha256").update(SIGN_IN_SCRIPT).digest("base64")}'`,
  "style-src 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const asText = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

function page(name: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${asText(name)} API</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
${body}
</html>`;
}

/** The page that browses an app's document. `base` is the path that the routes are mounted at. */
export function browsingPage(base: string, name: string, viewerVersion: string): string {
  const root = asText(`${base}/${name}`);
  return page(
    name,
    `<script type="module" src="${root}/_docs/viewer.js?v=${viewerVersion}"></script>
<rapi-doc spec-url="${root}/openapi" render-style="focused" color-scheme="system" theme="#0f716a"
  show-header="false" allow-server-selection="false" allow-authentication="false" allow-spec-file-download="true"
  allow-spec-url-load="false" allow-spec-file-load="false" show-method-in-nav-bar="as-colored-text"
  sort-endpoints-by="none" schema-style="table" default-schema-tab="schema" schema-expand-level="1"
  fill-request-fields-with-example="false" fetch-credentials="same-origin"></rapi-doc>`,
  );
}

/** What a browser gets instead while nobody is signed in. */
export function signInPage(base: string, name: string, hasForm: boolean): string {
  const form = `<form method="post" action="${asText(base)}/login">
<label>Login <input name="login" autocomplete="username" autocapitalize="none" required autofocus></label>
<label>Password <input name="password" type="password" autocomplete="current-password" required></label>
<button>Sign in</button>
<p role="alert"></p>
</form>
<script>${SIGN_IN_SCRIPT}</script>`;
  return page(
    name,
    `<main><h1>${asText(name)} API</h1><p>Sign in to browse it.</p>${hasForm ? form : ""}</main>`,
  );
}
