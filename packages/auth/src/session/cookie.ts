import { RightsError } from "@backlot/core";
import type { CookieOptions, Request, Response } from "express";

const NAME = "jwt_token";
const VALUES = new RegExp(`(?:^|;)\\s*${NAME}=([^;\\s]+)`, "g");
const MAX_VALUES = 8;

/** With no `domain`, the cookie goes to this host alone and not to its subdomains. */
function flagsFor(req: Request): CookieOptions {
  return { httpOnly: true, sameSite: "lax", secure: req.secure, path: "/" };
}

/** Gives the browser a token. */
export function setCookie(req: Request, res: Response, token: string, seconds: number): void {
  res.cookie(NAME, token, { ...flagsFor(req), maxAge: seconds * 1000 });
}

/** Takes it back. */
export function clearCookie(req: Request, res: Response): void {
  res.clearCookie(NAME, flagsFor(req));
}

/** Each cookie of our name: a sibling subdomain can plant one beside ours. */
export function cookieTokens({ headers }: Request): string[] {
  return [...(headers.cookie ?? "").matchAll(VALUES)]
    .slice(0, MAX_VALUES)
    .map(([, token]) => token as string);
}

function isOwnOrigin(req: Request, trusted: readonly string[]): boolean {
  const { origin, "sec-fetch-site": site } = req.headers;
  if (origin !== undefined && trusted.includes(origin)) return true;
  if (site !== undefined) return site === "same-origin" || site === "none";
  // Every browser sends one of the two with a write.
  if (origin === undefined) return true;
  if (!URL.canParse(origin)) return false;
  const { protocol, host } = new URL(origin);
  // An https page may be our own behind a proxy that we were not told of; an http page is not, when we are on TLS.
  if (protocol !== "https:" && (req.secure || protocol !== "http:")) return false;
  const own = `${protocol}//${req.host}`;
  return URL.canParse(own) && new URL(own).host === host;
}

/** Refuses a write that a page of another origin made. SameSite cannot: other tenants' subdomains are the same site. */
export function requireOwnOrigin(req: Request, trusted: readonly string[]): void {
  if (req.method === "GET" || req.method === "HEAD" || req.method === "OPTIONS" || isOwnOrigin(req, trusted))
    return;
  throw new RightsError(
    "A page of another origin may not sign in, sign out or write with the cookie, unless the option origins lists it",
  );
}
