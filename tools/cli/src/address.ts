import type { Host } from "@backlot/host";

/** The address at which a browser on this machine reaches a host name. */
export function localAddress(hostname: string, port: Host["settings"]["port"]): string {
  return `http://${hostname}${port === 80 ? "" : `:${port}`}`;
}
