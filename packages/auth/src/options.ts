import { type App, logger, type UserDetails } from "@backlot/core";
import type { Issue } from "@backlot/schema";
import { type AnyItem, brokenModel, refuseUnknownKeys } from "@backlot/schema/internal";
import { defaultThrottle, type ThrottleOptions } from "./throttle/attempts.js";

/** How users sign in. */
export interface AuthOptions {
  /** Signs the tokens: 32 random characters or more, the same on every host. Changing it signs everyone out. */
  readonly secret: string;
  /** How long a token lasts; 12 hours by default. */
  readonly tokenSeconds?: number;
  readonly throttle?: Partial<ThrottleOptions>;
  /** Other origins whose pages may sign in, and write with the cookie: `https://shop.example.com`. */
  readonly origins?: readonly string[];
  /** More properties for the user, from their item, which is read without rights. Declare them in `Backlot.User`. */
  user?(
    item: AnyItem,
    from: { readonly app: App; readonly collection: string },
  ): Properties | Promise<Properties>;
}

type Properties = Partial<Omit<UserDetails, "_id" | "login">> & object;

/** Those options, checked and with their defaults. */
export interface Settings extends AuthOptions {
  readonly tokenSeconds: number;
  readonly throttle: ThrottleOptions;
  readonly origins: readonly string[];
}

const SECRET_LENGTH = 32;

/** Checks the options, and throws with every fault that they have. */
export function settingsOf(options: AuthOptions): Settings {
  refuseUnknownKeys("The call to auth()", options ?? {}, [
    "secret",
    "tokenSeconds",
    "throttle",
    "origins",
    "user",
  ]);
  const { secret, tokenSeconds = 12 * 3600, origins = [] } = options ?? {};
  refuseUnknownKeys("The option throttle", options?.throttle ?? {}, Object.keys(defaultThrottle));
  const throttle = { ...defaultThrottle, ...options?.throttle };

  const faults: Issue[] = Object.entries({ tokenSeconds, ...throttle })
    .filter(([, value]) => !Number.isSafeInteger(value) || value < 1)
    .map(([path]) => ({ path, message: "must be a whole number, 1 or more" }));
  if (typeof secret !== "string" || secret === "")
    faults.push({ path: "secret", message: "is required; make one with `openssl rand -base64 32`" });
  if (!origins.every((origin) => URL.canParse(origin) && new URL(origin).origin === origin))
    faults.push({ path: "origins", message: "must each be a scheme and a host, as in https://example.com" });
  if (faults.length > 0) throw brokenModel("The call to auth()", faults);
  if (secret.length < SECRET_LENGTH)
    logger("auth").warn(`The secret has fewer than ${SECRET_LENGTH} characters, so tokens may be forged`);
  return { ...options, tokenSeconds, throttle, origins };
}
