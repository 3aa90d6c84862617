import type { AddressInfo } from "node:net";
import { configureLogs } from "@backlot/core";
import { withNewContext } from "@backlot/core/internal";
import type { Registry } from "prom-client";
import { expressApp } from "./express-app.js";
import { health } from "./health.js";
import { drain, listen } from "./http-server.js";
import { messageClassesOf } from "./message-classes.js";
import { createMetrics } from "./metrics.js";
import type { Host } from "./open.js";
import { startSweeper } from "./sweeper.js";

/** The options of `serve`. */
export interface ServeOptions {
  /** In place of `PORT`. */
  readonly port?: number | undefined;
  /** Gives the text of `/metrics` in place of this server's own, as when several workers add theirs up. */
  readonly renderMetrics?: (() => Promise<string>) | undefined;
}

/** A host that is listening. */
export interface Server {
  readonly port: number;
  /** The address of the public scope. */
  readonly url: string;
  /** What `/metrics` reports. Register your own metrics here. */
  readonly metrics: Registry;
  /** Stops listening, and waits for the requests under way. The host stays open. */
  close(): Promise<void>;
}

const DRAIN_SECONDS = 25;

/** Serves a host's tenants and its public scope. It touches no tenant until a request names it. */
export async function serve(host: Host, options: ServeOptions = {}): Promise<Server> {
  const { config, settings, database } = host;
  if (!config.logs) configureLogs();
  const { registry, watch } = createMetrics(database);
  const app = expressApp(host, await host.secret(), options.renderMetrics ?? (() => registry.metrics()));
  const isProbe = health(database);
  return withNewContext({}, async () => {
    const server = await listen(
      (req, res) => {
        if (isProbe(req, res)) return;
        watch(req, res);
        app(req, res);
      },
      settings.host,
      options.port ?? settings.port,
      messageClassesOf(app),
    );
    const stopSweeper = startSweeper(host.tenancy);
    const { port } = server.address() as AddressInfo;
    let closing: Promise<void> | undefined;
    return {
      port,
      url: `http://${settings.domain}:${port}`,
      metrics: registry,
      close() {
        stopSweeper();
        closing ??= drain(server, config.drainSeconds ?? DRAIN_SECONDS);
        return closing;
      },
    };
  });
}
