import { brokenModel } from "@backlot/schema/internal";
import cors from "cors";
import type { RequestHandler } from "express";
import type { CorsOptions } from "./config.js";

const EXPOSED = ["ETag", "Retry-After", "Content-Disposition", "Content-Range"];
const PREFLIGHT_SECONDS = 600;

/** Lets the pages of other origins call the API. Only an origin that is named may send the cookie. */
export function crossOrigin({ origins }: CorsOptions): RequestHandler {
  const isOrigin = (origin: string) => URL.canParse(origin) && new URL(origin).origin === origin;
  if (origins !== "*" && !(Array.isArray(origins) && origins.every(isOrigin))) {
    const message = 'must be "*", or a list in which each is a scheme and a host, as in https://example.com';
    throw brokenModel("The config's cors", [{ path: "origins", message }]);
  }
  const allowed = origins === "*" ? { origin: "*" } : { origin: [...origins], credentials: true };
  return cors({ ...allowed, exposedHeaders: EXPOSED, maxAge: PREFLIGHT_SECONDS });
}
