import type { IncomingMessage, ServerResponse } from "node:http";
import type { PostgresConnector } from "@backlot/connector-postgres";
import { UnavailableError } from "@backlot/core";
import { sendError, sendJson } from "@backlot/http/internal";

const PROBE = /^\/(healthz|readyz)\/?(?:\?|$)/;

/** Gives a function that answers `/healthz` and `/readyz` on any host, and says whether the request was for one. */
export function health(database: PostgresConnector): (req: IncomingMessage, res: ServerResponse) => boolean {
  // Anyone may ask, so probes that overlap share one connection.
  let pinging: Promise<void> | undefined;
  return (req, res) => {
    const probe = PROBE.exec(req.url ?? "")?.[1];
    if (!probe || (req.method !== "GET" && req.method !== "HEAD")) return false;
    const ok = () => sendJson(res, 200, { status: "ok" });
    if (probe === "healthz") ok();
    else {
      pinging ??= database.ping().finally(() => {
        pinging = undefined;
      });
      pinging.then(ok, (cause: unknown) =>
        sendError(req, res, new UnavailableError("The database cannot be reached", { cause })),
      );
    }
    return true;
  };
}
