import { once } from "node:events";
import { connect, createServer } from "node:net";

/** Stands between a host and the tests' Postgres, so that the database can go away, or fall silent, and come back. */
export async function relay(databaseUrl) {
  const target = new URL(databaseUrl);
  const sockets = new Set();
  let isSilent = false;
  const server = createServer((near) => {
    const far = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("data", (bytes) => isSilent || to.write(bytes)).on("error", () => {});
      from.on("close", () => sockets.delete(from) && to.destroy());
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const down = async () => {
    const closed = new Promise((resolve) => server.close(resolve));
    for (const socket of sockets) socket.destroy();
    await closed;
  };
  return {
    url: Object.assign(new URL(databaseUrl), { hostname: "127.0.0.1", port }).href,
    down,
    up: () => once(server.listen(port, "127.0.0.1"), "listening"),
    silence: (on) => {
      isSilent = on;
    },
  };
}
