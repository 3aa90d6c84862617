import * as z from "zod";
import type { Exact, Scalar } from "../infer.js";
import { type StringOptions, text } from "./string.js";

/** The options of `field.ipAddress` and `field.ipNetwork`. */
export interface IpOptions extends StringOptions {
  /** Both are allowed by default. */
  readonly version?: 4 | 6;
}

function checkFormat(v4: z.ZodType, v6: z.ZodType, version: 4 | 6 | undefined, what: string) {
  const format = version === 4 ? v4 : version === 6 ? v6 : z.union([v4, v6]);
  const message = `must be an IP${version ? `v${version}` : ""} ${what}`;
  return (value: string) => (format.safeParse(value).success ? undefined : message);
}

/** An IPv4 or IPv6 address. */
export function ipAddress<const O extends IpOptions = object>(
  options?: Exact<O, IpOptions>,
): Scalar<O, string> {
  const check = checkFormat(z.ipv4(), z.ipv6(), options?.version, "address");
  return text({ type: "ipAddress", check, ownOptions: ["version"] }, options);
}

/** An IPv4 or IPv6 network, in CIDR notation. */
export function ipNetwork<const O extends IpOptions = object>(
  options?: Exact<O, IpOptions>,
): Scalar<O, string> {
  const check = checkFormat(z.cidrv4(), z.cidrv6(), options?.version, "network, as address/prefix");
  return text({ type: "ipNetwork", check, ownOptions: ["version"] }, options);
}
