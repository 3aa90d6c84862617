import type { Socket } from "node:net";
import { UnavailableError } from "@backlot/schema";
import { LRUCache } from "lru-cache";
import pg from "pg";
import type { Settings } from "../options.js";
import { Exchange, type Message } from "./exchange.js";
import type { Result, Statement } from "./statement.js";

/** Past the statement timeout, how long to wait for the server to say so before taking it for dead. */
const GRACE = 5_000;

const ENDS_CONNECTION = /^(08|57P|25P03)/;

/** Longer statements are rare, and their plans large. */
const LONGEST_PREPARED = 16_000;

/** Fixes the text form of values, whatever the server's defaults. Compiling a plan would cost more than running it. */
function configuration({ statementTimeout }: Settings, local: boolean): string {
  const values = {
    statement_timeout: statementTimeout,
    TimeZone: "UTC",
    DateStyle: "ISO",
    extra_float_digits: 1,
    bytea_output: "hex",
    jit: "off",
  };
  const calls = Object.entries(values).map(([name, value]) => `set_config('${name}', '${value}', ${local})`);
  return `select ${calls.join(", ")}`;
}

const unnamed = (text: string): Message => ({ name: "", text, values: [] });

function lost(cause: unknown): UnavailableError {
  return new UnavailableError("The connection to the database was lost", { cause, retryAfter: 1 });
}

/** One connection to Postgres, or to a pooler. It runs one statement at a time. */
export class Connection {
  /** What each transaction must run first. Behind a pooler no setting outlasts one, so they are made here. */
  preamble: readonly string[] = [];
  /** It has been opened. */
  ready = false;
  /** It must not be used again. */
  broken = false;
  /** It has served its time, and is closed when next free. */
  retired = false;
  readonly #client: pg.Client;
  #prepared: LRUCache<string, string> | undefined;
  #closing: string[] = [];
  #names = 0;
  #deadline = Number.POSITIVE_INFINITY;

  constructor(
    private readonly settings: Settings,
    onLost: () => void,
  ) {
    this.#client = new pg.Client({
      connectionString: settings.url,
      connectionTimeoutMillis: settings.connectTimeout,
      fallback_application_name: "backlot",
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    });
    this.#client.on("error", () => {
      this.broken = true;
      onLost();
    });
  }

  /** A pooler stands between, so each transaction may meet another server process. */
  get pooled(): boolean {
    return this.preamble.length > 0;
  }

  async open(): Promise<void> {
    const { settings } = this;
    await this.#client.connect();
    this.#deadline = performance.now() + settings.connectTimeout;
    if (settings.pooler ?? (await this.#meetsPooler())) {
      this.preamble = [configuration(settings, true)];
    } else {
      await this.#send([unnamed(configuration(settings, false))]);
      const max = settings.preparedStatements;
      if (max > 0) this.#prepared = new LRUCache({ max, dispose: (name) => this.#closing.push(name) });
    }
    this.#deadline = Number.POSITIVE_INFINITY;
    this.ready = true;
  }

  /** A pooler greets its clients with a process id of its own making. */
  async #meetsPooler(): Promise<boolean> {
    const { rows } = await this.#send([unnamed("select pg_backend_pid()")]);
    return Number(rows[0]?.[0]) !== (this.#client as { processID?: number }).processID;
  }

  /** Runs a statement, after `opening`. A `patient` one has had its timeout lifted. */
  async run(statement: Statement, opening: readonly string[], patient: boolean): Promise<Result> {
    const { text, values = [], before = [] } = statement;
    const messages = opening.map(unnamed);
    for (const one of before) {
      this.#announce(one);
      messages.push(unnamed(one));
    }
    this.#announce(text);
    const cache = statement.prepare && text.length < LONGEST_PREPARED ? this.#prepared : undefined;
    const known = cache?.get(text);
    const name = known ?? (cache ? `b${this.#names++}` : "");
    if (!known) cache?.set(text, name);
    messages.push({ name, text: known ? undefined : text, values });

    const { statementTimeout } = this.settings;
    if (statementTimeout > 0 && !patient) this.#deadline = performance.now() + statementTimeout + GRACE;
    try {
      return await this.#send(messages);
    } catch (error) {
      // It may never have been parsed, or a change to its table may have made it useless.
      cache?.delete(text);
      throw this.#failure(error);
    } finally {
      this.#deadline = Number.POSITIVE_INFINITY;
    }
  }

  /** Runs a user's own SQL, with the driver's usual conversions of values. */
  async query(text: string, values: readonly unknown[]): Promise<pg.QueryResult> {
    this.#announce(text);
    // What such a statement leaves on the connection would reach the next tenant.
    if (/^\s*(set\s+(?!local\b)|reset|discard|deallocate|create\s+temp)/i.test(text)) this.retired = true;
    try {
      return await this.#client.query(text, values as unknown[]);
    } catch (error) {
      throw error instanceof pg.DatabaseError || this.broken ? this.#failure(error) : error;
    }
  }

  #announce(text: string): void {
    try {
      this.settings.onStatement?.(text);
    } catch {
      // A faulty listener must not come between a transaction and its BEGIN or COMMIT.
    }
  }

  #send(messages: readonly Message[]): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#client.query(new Exchange(this.#closing.splice(0), messages, resolve, reject));
    });
  }

  #failure(error: unknown): unknown {
    if (error instanceof pg.DatabaseError) {
      // A wrong number of parameters has the code of a connection fault too.
      if (!ENDS_CONNECTION.test(error.code ?? "08") || error.routine === "exec_bind_message") return error;
    }
    this.broken = true;
    return lost(error);
  }

  /** Cuts the connection if the server has been silent for longer than any statement may run. */
  cutIfSilent(now: number): void {
    if (now > this.#deadline) this.cut();
  }

  cut(): void {
    this.broken = true;
    this.#client.connection.stream.destroy();
  }

  /** Whether the process must stay alive for this connection. An idle one lets a script end. */
  keepProcessAlive(needed: boolean): void {
    (this.#client.connection.stream as Socket)[needed ? "ref" : "unref"]();
  }

  async close(): Promise<void> {
    this.broken = true;
    this.keepProcessAlive(true);
    const timer = setTimeout(() => this.cut(), this.settings.connectTimeout).unref();
    await this.#client.end().catch(() => {});
    clearTimeout(timer);
  }
}
