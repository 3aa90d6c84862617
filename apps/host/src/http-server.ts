import { once } from "node:events";
import { createServer, type RequestListener, type Server, type ServerOptions, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { HostError } from "./error.js";

/** Room for a query that names 500 ids, beside cookies. */
const MAX_HEADER_BYTES = 64 * 1024;
const HEADERS_MS = 60_000;
/** Longer than a proxy's usual 60 s, so that it never reuses a connection just as this side closes it. */
const KEEP_ALIVE_MS = 75_000;
/** An upload may take any time, so long as it does not stand still for this long. */
const SILENCE_MS = 10 * 60_000;
const DRAIN_CHECK_MS = 25;

/** Node answers a request that it cannot parse with no body; the protocol wants JSON. */
function refuse(
  error: NodeJS.ErrnoException,
  socket: Duplex & { _httpMessage?: { headersSent: boolean } },
): void {
  if (!socket.writable || socket._httpMessage?.headersSent || !error.code?.startsWith("HPE_"))
    return void socket.destroy();
  const [status, name, message] =
    error.code === "HPE_HEADER_OVERFLOW"
      ? [
          413,
          "LimitError",
          `The URL and headers may take ${MAX_HEADER_BYTES} bytes at most; send a long query to POST _query`,
        ]
      : [400, "ValidationError", "The request is malformed"];
  const body = JSON.stringify({ error: name, message, issues: [] });
  const headers = `Content-Type: application/json; charset=utf-8\r\nContent-Length: ${body.length}\r\nConnection: close`;
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`);
}

function explain(cause: NodeJS.ErrnoException, host: string, port: number): HostError {
  const advice: Record<string, string> = {
    EADDRINUSE: `Port ${port} is already in use on ${host}; stop what is using it, or set PORT`,
    EACCES: `This user may not listen on port ${port}; set PORT to 1024 or more`,
  };
  return new HostError(
    advice[cause.code ?? ""] ?? `Cannot listen on ${host}, port ${port} (${cause.code}); check HOST`,
    { cause },
  );
}

/** Starts an HTTP server, or throws a HostError. */
export async function listen(
  handle: RequestListener,
  host: string,
  port: number,
  options: ServerOptions,
): Promise<Server> {
  const server = createServer(
    {
      ...options,
      maxHeaderSize: MAX_HEADER_BYTES,
      requestTimeout: 0,
      headersTimeout: HEADERS_MS,
      keepAliveTimeout: KEEP_ALIVE_MS,
    },
    handle,
  );
  server.timeout = SILENCE_MS;
  server.on("clientError", refuse);
  await once(server.listen(port, host), "listening").catch((cause) => {
    throw explain(cause, host, port);
  });
  return server;
}

/** Takes no new connection, lets the requests under way finish, and cuts off those that outlast the limit. */
export async function drain(server: Server, seconds: number): Promise<void> {
  server.prependListener("request", (_req, res) => res.setHeader("Connection", "close"));
  // `close` ends only the connections that are idle at that moment.
  const check = setInterval(() => server.closeIdleConnections(), DRAIN_CHECK_MS);
  const limit = setTimeout(() => server.closeAllConnections(), seconds * 1000);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(check);
  clearTimeout(limit);
}
