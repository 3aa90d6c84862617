import { isIP } from "node:net";
import { domainToASCII } from "node:url";

/** What stands for the public scope wherever a tenant's name is asked for. */
export const PUBLIC = "public";

/** Alone or before the base domain, these reach the public scope. */
const PUBLIC_LABELS = ["www", "local", "localhost"];
const RESERVED_NAMES = [...PUBLIC_LABELS, PUBLIC];
const LABEL = /^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/;
const MAX_DOMAIN_LENGTH = 253;

/** Where a host leads: to the public scope, to the tenant of a name or of a registered domain, or nowhere. */
export type Destination =
  { readonly is: "public" | "nowhere" } | { readonly is: "name" | "domain"; readonly value: string };

/** Says why a lower-cased name cannot be a tenant's. */
export function nameFault(name: string): string | undefined {
  if (!LABEL.test(name))
    return "must be 1 to 63 letters (a-z), digits and hyphens, with no hyphen at either end";
  return RESERVED_NAMES.includes(name)
    ? `is reserved; a tenant cannot be named ${RESERVED_NAMES.join(", ")}`
    : undefined;
}

function isHostName(name: string): boolean {
  return name.length <= MAX_DOMAIN_LENGTH && name.split(".").every((label) => LABEL.test(label));
}

/** A domain as a browser sends it: in lower case and punycode, with no trailing dot. */
export function canonicalDomain(domain: string): string {
  const plain = domain.trim().toLowerCase().replace(/\.$/, "");
  // It would also cut a path off, and so hide a mistake.
  return /^[\p{L}\p{M}\p{N}.-]+$/u.test(plain) ? domainToASCII(plain) || plain : plain;
}

/** Says why a canonical domain cannot be the base domain. */
export function hostNameFault(domain: string): string | undefined {
  return isHostName(domain) && !isIP(domain)
    ? undefined
    : "must be a host name such as example.com, with no scheme, port or path";
}

/** Says why a canonical domain cannot be registered. */
export function domainFault(domain: string, base: string): string | undefined {
  if (domain === base || domain.endsWith(`.${base}`))
    return `may not be the base domain, ${base}, or lie under it`;
  return PUBLIC_LABELS.includes(domain) ? "is reserved for the public scope" : hostNameFault(domain);
}

/** Where a request's host name, which has no port, leads. */
export function destinationOf(hostname: string, base: string): Destination {
  const lower = hostname.toLowerCase();
  const host = lower.endsWith(".") ? lower.slice(0, -1) : lower;
  if (host.endsWith(`.${base}`)) {
    const label = host.slice(0, -base.length - 1);
    if (PUBLIC_LABELS.includes(label)) return { is: "public" };
    return LABEL.test(label) ? { is: "name", value: label } : { is: "nowhere" };
  }
  const isAddress = isIP(host.startsWith("[") && host.endsWith("]") ? host.slice(1, -1) : host) !== 0;
  if (host === base || isAddress || PUBLIC_LABELS.includes(host)) return { is: "public" };
  return isHostName(host) ? { is: "domain", value: host } : { is: "nowhere" };
}
