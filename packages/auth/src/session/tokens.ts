import { createHmac, createSecretKey, hkdfSync, type KeyObject } from "node:crypto";
import jwt from "jsonwebtoken";
import { LRUCache } from "lru-cache";
import type { Account } from "./accounts.js";

/** What a token says. */
export interface Claims {
  /** The realm that issued it. */
  readonly aud: string;
  /** The user's id. */
  readonly sub: string;
  /** Stands for the password that it was issued under. */
  readonly stamp: string;
  readonly exp: number;
}

const ALGORITHM = "HS256";
const MAX_TOKEN_LENGTH = 2048;

/** Issues tokens and reads them. */
export class Tokens {
  readonly #signing: KeyObject;
  readonly #digesting: KeyObject;
  readonly #seconds: number;
  readonly #known = new LRUCache<string, Claims>({ max: 10_000 });

  constructor(secret: string, seconds: number) {
    this.#signing = createSecretKey(Buffer.from(secret));
    // A key of its own, so that no digest of a client's text is ever a signature.
    this.#digesting = createSecretKey(Buffer.from(hkdfSync("sha256", secret, "", "backlot digests", 32)));
    this.#seconds = seconds;
  }

  /** Short text that stands for a value, and gives nothing of it away. */
  digest(text: string): string {
    return createHmac("sha256", this.#digesting).update(text).digest("base64url").slice(0, 22);
  }

  /** Every password has a new salt, so this differs after any change, and for a user made again with an old id. */
  stampOf({ hash, source }: Account): string {
    return this.digest(JSON.stringify([source.model.name, hash]));
  }

  issue(realm: string, account: Account): string {
    const options = {
      algorithm: ALGORITHM,
      audience: realm,
      subject: account.id,
      expiresIn: this.#seconds,
    } as const;
    return jwt.sign({ stamp: this.stampOf(account) }, this.#signing, options);
  }

  /** The claims of a token that this realm issued and that has not expired. Its signature is checked once. */
  read(token: string, realm: string): Claims | undefined {
    const claims = this.#known.get(token) ?? this.#verify(token);
    return claims?.aud === realm && claims.exp * 1000 > Date.now() ? claims : undefined;
  }

  #verify(token: string): Claims | undefined {
    if (token.length > MAX_TOKEN_LENGTH) return undefined;
    try {
      const claims = jwt.verify(token, this.#signing, { algorithms: [ALGORITHM] }) as Claims;
      if (typeof claims.sub !== "string" || typeof claims.stamp !== "string") return undefined;
      // A slice of a header would keep all of the header alive.
      this.#known.set(Buffer.from(token).toString(), claims);
      return claims;
    } catch {
      return undefined;
    }
  }
}
