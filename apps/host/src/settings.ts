import { resolve } from "node:path";
import { quote } from "@backlot/schema/internal";
import { canonicalDomain, hostNameFault } from "@backlot/tenancy/internal";
import { HostError } from "./error.js";

/** Environment variables. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Where a host runs. */
export interface Settings {
  /** `DATABASE_URL`. Without it, Postgres is embedded in the data folder. */
  readonly databaseUrl: string | undefined;
  /** `BACKLOT_DATA_DIR`, as an absolute path. */
  readonly dataDir: string;
  /** `BACKLOT_DOMAIN`. */
  readonly domain: string;
  /** `HOST`. */
  readonly host: string;
  /** `PORT`; 0 is any that is free. */
  readonly port: number;
  /** `BACKLOT_METRICS_TOKEN`: a bearer token that may read `/metrics`, as an operator may. */
  readonly metricsToken: string | undefined;
}

const MAX_PORT = 65_535;

/** Reads the settings. A variable that is empty counts as unset. */
export function readSettings(env: Environment, cwd: string): Settings {
  const port = env.PORT || "3000";
  if (!/^\d+$/.test(port) || Number(port) > MAX_PORT)
    throw new HostError(`PORT must be a number from 0 to ${MAX_PORT}, not ${quote(port)}`);
  const domain = canonicalDomain(env.BACKLOT_DOMAIN || "localhost");
  const fault = hostNameFault(domain);
  if (fault) throw new HostError(`BACKLOT_DOMAIN ${fault}`);
  const databaseUrl = env.DATABASE_URL || undefined;
  if (databaseUrl && !/^postgres(ql)?:\/\//.test(databaseUrl))
    throw new HostError("DATABASE_URL must look like postgres://user:password@host/database");
  return {
    databaseUrl,
    domain,
    dataDir: resolve(cwd, env.BACKLOT_DATA_DIR || ".backlot"),
    host: env.HOST || "127.0.0.1",
    port: Number(port),
    metricsToken: env.BACKLOT_METRICS_TOKEN || undefined,
  };
}
