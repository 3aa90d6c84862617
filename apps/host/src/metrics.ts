import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { PostgresConnector } from "@backlot/connector-postgres";
import { AuthenticationError, currentUser, RightsError } from "@backlot/core";
import { OPERATOR } from "@backlot/tenancy/internal";
import type { Request, RequestHandler } from "express";
import { Counter, Gauge, Histogram, Registry } from "prom-client";

/** What a server counts. */
export interface Metrics {
  readonly registry: Registry;
  /** Counts a request once it has ended. */
  watch(req: IncomingMessage, res: ServerResponse): void;
}

const BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** What nginx reports for a client that left before its answer began. */
const CLIENT_LEFT = 499;

/** Makes a server's metrics. No label names a tenant or a path, so their number stays small. */
export function createMetrics(database: PostgresConnector): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const requests = new Counter({
    registers,
    name: "backlot_http_requests_total",
    help: "Requests answered.",
    labelNames: ["app", "method", "status"],
  });
  const errors = new Counter({
    registers,
    name: "backlot_http_errors_total",
    help: "Requests answered with a status of 500 or more.",
  });
  const latency = new Histogram({
    registers,
    name: "backlot_http_request_duration_seconds",
    help: "Time from a request's headers to the end of its answer.",
    labelNames: ["app"],
    buckets: BUCKETS,
  });
  const gauge = (name: string, help: string, read: () => number): Gauge =>
    new Gauge({
      registers,
      name,
      help,
      collect() {
        this.set(read());
      },
    });
  gauge("backlot_pool_size", "The most connections that the pool opens.", () => database.stats().size);
  gauge("backlot_pool_busy", "Connections in use.", () => database.stats().busy);
  gauge("backlot_pool_idle", "Connections that are open and free.", () => database.stats().idle);
  gauge("backlot_pool_waiting", "Calls that are waiting for a connection.", () => database.stats().waiting);
  gauge("process_resident_memory_bytes", "Resident memory.", () => process.memoryUsage.rss());

  return {
    registry,
    watch(req, res) {
      const start = performance.now();
      res.on("close", () => {
        const app = (req as Partial<Request>).backlot?.tenant?.app ?? "";
        const status = res.headersSent ? res.statusCode : CLIENT_LEFT;
        requests.inc({ app, method: req.method as string, status });
        latency.observe({ app }, (performance.now() - start) / 1000);
        if (status >= 500) errors.inc();
      });
    },
  };
}

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

/** Serves the metrics to an operator, or to the bearer of a token. Mount it in the public scope alone. */
export function metricsRoute(render: () => Promise<string>, token: string | undefined): RequestHandler {
  const wanted = token === undefined ? undefined : digest(token);
  return async (req, res) => {
    const given = /^Bearer +(.+)$/i.exec(req.headers.authorization ?? "")?.[1];
    const hasToken = wanted !== undefined && given !== undefined && timingSafeEqual(wanted, digest(given));
    if (!hasToken && !currentUser().signedIn)
      throw new AuthenticationError(
        "Sign in as an operator, or send BACKLOT_METRICS_TOKEN as a bearer token",
      );
    if (!hasToken && !currentUser().hasRole(OPERATOR))
      throw new RightsError("Only an operator may read the metrics");
    const body = await render();
    res
      .writeHead(200, { "Content-Type": Registry.PROMETHEUS_CONTENT_TYPE, "Cache-Control": "no-store" })
      .end(body);
  };
}
