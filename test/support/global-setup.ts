import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { EmbeddedPostgres } from "@backlot/postgres-embedded";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    /** The socket that answers with a `PostgresAnswer`, as JSON. */
    postgresSocket: string;
  }
}

/** The URL of this run's Postgres, or why it did not start. */
export type PostgresAnswer = { url: string } | { error: string };

const settings = { fsync: "off", synchronous_commit: "off", full_page_writes: "off", max_connections: 500 };

/** Offers one Postgres to the whole run. It starts when a test first asks, so other runs never pay for it. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const dataDir = await mkdtemp(join(tmpdir(), "backlot-test-"));
  let postgres: Promise<EmbeddedPostgres> | undefined;

  async function answer(): Promise<PostgresAnswer> {
    postgres ??= import("@backlot/postgres-embedded").then(({ openEmbeddedPostgres }) =>
      openEmbeddedPostgres({ dataDir, settings }),
    );
    return postgres.then(
      ({ url }) => ({ url }),
      (error) => ({ error: String(error) }),
    );
  }

  const server = createServer(async (socket) => {
    // A worker may be ended while it waits.
    socket.on("error", () => {});
    socket.end(JSON.stringify(await answer()));
  });
  const path = join(dataDir, "socket");
  await once(server.listen(path), "listening");
  project.provide("postgresSocket", path);

  return async () => {
    server.close();
    const started = await postgres?.catch(() => undefined);
    await started?.close();
    await rm(dataDir, { recursive: true, force: true });
  };
}
