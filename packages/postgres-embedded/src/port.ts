import { randomInt } from "node:crypto";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { EmbeddedPostgresError } from "./error.js";
import { type Folder, readText } from "./folder.js";
import { present } from "./presence.js";

/**
 * The port to start on. While anyone holds the folder it stays the same, because they have its URL. Otherwise
 * it is new, so that a copy of the folder, which has the same password, never answers at the original's URL.
 */
export async function choosePort(folder: Folder): Promise<number> {
  const last = Number(readText(folder.port));
  if (last > 0 && present(folder.holders).length > 0) return last;
  for (let attempt = 0; attempt < 100; attempt++) {
    // Below the range for outgoing connections, one of which could take the port during a restart.
    const port = randomInt(20_000, 32_768);
    if (port === last || !(await isFree(port))) continue;
    writeFileSync(folder.port, `${port}\n`);
    return port;
  }
  throw new EmbeddedPostgresError("The embedded Postgres found no port to listen on at 127.0.0.1.");
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer().once("error", () => resolve(false));
    // In a cluster worker, only an exclusive listener binds in this process.
    server.listen({ port, host: "127.0.0.1", exclusive: true }, () => server.close(() => resolve(true)));
  });
}
