import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { Turns } from "../turns.js";

interface Cost {
  readonly ln: number;
  readonly r: number;
  readonly p: number;
}

/** 16 MB for each hash, worked five times over. */
const COST: Cost = { ln: 14, r: 8, p: 5 };
const MAX_MEMORY = 256 * 1024 * 1024;
/** The PHC string format. This is a stored format. */
const STORED =
  /^\$scrypt\$ln=([1-9]\d?),r=([1-9]\d?),p=([1-9]\d?)\$([A-Za-z0-9+/]{22})\$([A-Za-z0-9+/]{43})$/;

/** Two at once leave half of Node's thread pool to files and DNS. */
const turns = new Turns(2, 100);

const base64 = (bytes: Buffer): string => bytes.toString("base64").replace(/=+$/, "");

function derive(text: string, salt: Buffer, { ln, r, p }: Cost, realm: string): Promise<Buffer> {
  const options = { N: 2 ** ln, r, p, maxmem: MAX_MEMORY };
  // Keyboards differ in how they compose an accent.
  const normal = text.normalize("NFKC");
  return turns.take(
    realm,
    () =>
      new Promise((resolve, reject) =>
        scrypt(normal, salt, 32, options, (error, key) => (error ? reject(error) : resolve(key))),
      ),
  );
}

/** The text to store for a password. */
export async function hashPassword(text: string, realm: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(text, salt, COST, realm);
  return `$scrypt$ln=${COST.ln},r=${COST.r},p=${COST.p}$${base64(salt)}$${base64(key)}`;
}

/** Whether a password is the stored one. With none stored, or none that can be read, it takes just as long. */
export async function verifyPassword(text: string, stored: unknown, realm: string): Promise<boolean> {
  const [, ln, r, p, salt, key] = STORED.exec(typeof stored === "string" ? stored : "") ?? [];
  const cost = { ln: Number(ln), r: Number(r), p: Number(p) };
  if (!salt || !key || 128 * 2 ** cost.ln * cost.r >= MAX_MEMORY) {
    await hashPassword(text, realm);
    return false;
  }
  const derived = await derive(text, Buffer.from(salt, "base64"), cost, realm);
  return timingSafeEqual(derived, Buffer.from(key, "base64"));
}
