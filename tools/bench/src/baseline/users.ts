import { createSecretKey } from "node:crypto";
import type { RequestHandler, Response } from "express";
import jwt from "jsonwebtoken";
import { isTuned } from "./database.js";

/** What a token says. The baseline trusts it, and never reads the user. */
export interface Claims {
  readonly sub: string;
  readonly login: string;
  readonly roles: readonly string[];
  readonly exp: number;
}

const key = createSecretKey(Buffer.from(process.env.SECRET as string));
const verified = new Map<string, Claims>();

function verify(token: string): Claims {
  const known = verified.get(token);
  if (known && known.exp * 1000 > Date.now()) return known;
  const claims = jwt.verify(token, key, { algorithms: ["HS256"] }) as Claims;
  if (isTuned) verified.set(token, claims);
  return claims;
}

/** Refuses a request that has no good token. */
export const authenticate: RequestHandler = (req, res, next) => {
  try {
    res.locals.user = verify(req.headers.authorization?.slice("Bearer ".length) ?? "");
  } catch {
    return void res.status(401).json({ error: "Sign in first" });
  }
  next();
};

/** Who is asking. */
export function userOf(res: Response): Claims {
  return res.locals.user;
}

/** Refuses a user who lacks this role. */
export function requireRole(role: string): RequestHandler {
  return (_req, res, next) =>
    userOf(res).roles.includes(role) ? next() : res.status(403).json({ error: "Refused" });
}
