import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { delimiter, join } from "node:path";

/** Where a program is installed, if it is. Debian keeps servers in /usr/sbin, off an ordinary user's path. */
export function programPath(name: string): string | undefined {
  return [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file));
}

/** A loopback port that is free now. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts a server, and waits until it prints `ready`. Gives the function that kills it. */
export async function startProgram(
  path: string,
  args: string[],
  ready: string,
  options: { env?: NodeJS.ProcessEnv; uid?: number; gid?: number } = {},
): Promise<() => Promise<void>> {
  const child = spawn(path, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "exit");
  let log = "";
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        log = log.slice(-4_000) + chunk;
        if (log.includes(ready)) resolve();
      });
    }
    exited.then(() => reject(new Error(`${path} did not start:\n${log}`)), reject);
  });
  return async () => {
    // On SIGTERM some servers wait for their clients.
    child.kill("SIGKILL");
    await exited;
  };
}
