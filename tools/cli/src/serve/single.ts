import { logger } from "@backlot/core";
import { type Host, type ServeOptions, type Server, serve } from "@backlot/host";
import { whenAborted } from "../stop-signal.js";

const log = logger("host");

/** Serves from this process until `stop`, and then lets the requests under way finish. */
export async function serveUntil(
  host: Host,
  stop: AbortSignal,
  onReady: (server: Server) => void,
  options?: ServeOptions,
): Promise<void> {
  // One tenant's hook that forgets an `await` must not take every tenant's server down.
  process.on("unhandledRejection", (err) =>
    log.error({ err }, "A promise was rejected, and nothing awaited it"),
  );
  const server = await serve(host, options);
  try {
    onReady(server);
    await whenAborted(stop);
    log.info("stopping");
  } finally {
    await server.close();
  }
}
