import ipaddr from "ipaddr.js";

/** The client that an address stands for. One IPv6 subscriber has a whole /64. */
export function clientOf(ip: string | undefined): string {
  // Some proxies forward the port too, which differs with each connection.
  const bare = ip?.replace(/^\[(.*)\](:\d+)?$/, "$1").replace(/^([\d.]+):\d+$/, "$1");
  if (!bare || !ipaddr.isValid(bare)) return "unknown";
  const address = ipaddr.process(bare);
  return address.toByteArray().slice(0, 8).join(".");
}
