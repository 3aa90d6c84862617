/** How to reach Postgres, and how much of it to use. Times are in milliseconds. */
export interface PostgresOptions {
  /** A connection URL, such as `postgres://user:password@host/database`. */
  readonly url: string;
  /** The schema that holds the tables. `public` by default. */
  readonly schema?: string;
  /** The most connections to open, for all schemas together. 10 by default. */
  readonly poolSize?: number;
  /** How long one statement may run, waits for locks included. 30,000 by default; 0 is no limit. */
  readonly statementTimeout?: number;
  /** How long a call may wait for a free connection. 10,000 by default. */
  readonly poolTimeout?: number;
  /** How long opening a connection may take. 3,000 by default. */
  readonly connectTimeout?: number;
  /** How long a schema change may wait for a table that is in use. 2,000 by default. */
  readonly lockTimeout?: number;
  /** How many calls for one schema may wait for a connection before more are refused. 500 by default. */
  readonly queueLimit?: number;
  /** How many prepared statements each connection keeps. 800 by default; always 0 behind a pooler. */
  readonly preparedStatements?: number;
  /** How many schemas a connection serves before it is replaced, to free its memory on the server. 300 by default. */
  readonly schemasPerConnection?: number;
  /** Whether a pooler such as PgBouncer stands before Postgres. Each connection finds out by default. */
  readonly pooler?: boolean;
  /** Hears each statement, without its values, just before it is sent. */
  readonly onStatement?: ((sql: string) => void) | undefined;
}

const NUMBERS = {
  poolSize: { usual: 10, least: 1 },
  statementTimeout: { usual: 30_000, least: 0 },
  poolTimeout: { usual: 10_000, least: 1 },
  connectTimeout: { usual: 3_000, least: 1 },
  lockTimeout: { usual: 2_000, least: 1 },
  queueLimit: { usual: 500, least: 1 },
  preparedStatements: { usual: 800, least: 0 },
  schemasPerConnection: { usual: 300, least: 1 },
};

/** Both Postgres's settings and Node's timers hold 32 bits. */
const MOST = 2 ** 31 - 1;

type Defaulted = Exclude<keyof PostgresOptions, "url" | "schema" | "pooler" | "onStatement">;

/** The options, checked, with their defaults filled in. */
export type Settings = PostgresOptions & Readonly<Record<Defaulted, number>>;

/** Checks the options and fills in their defaults. */
export function settingsOf(options: PostgresOptions): Settings {
  if (typeof options?.url !== "string" || !/^(postgres(ql)?:\/\/|socket:|\/)/.test(options.url)) {
    throw new TypeError("postgres() needs a url, such as postgres://user:password@host/database");
  }
  const number = (name: Defaulted): number => {
    const { usual, least } = NUMBERS[name];
    const value = options[name] ?? usual;
    if (Number.isInteger(value) && value >= least && value <= MOST) return value;
    throw new TypeError(`postgres(): ${name} must be a whole number from ${least} to ${MOST}`);
  };
  const numbers = Object.fromEntries((Object.keys(NUMBERS) as Defaulted[]).map((key) => [key, number(key)]));
  return { ...options, ...(numbers as Record<Defaulted, number>) };
}
