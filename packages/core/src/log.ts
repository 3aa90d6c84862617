import { type DestinationStream, type Logger as Pino, pino } from "pino";
import { currentContext } from "./context/context.js";

/** How much a logger says. */
export type LogLevel = "trace" | "debug" | "info" | "warn" | "error" | "silent";

/** Where lines go, and which. */
interface LoggerSettings {
  readonly level?: LogLevel;
  /** Each is a file's path or anything with `write(line)`. The default is standard error. */
  readonly destinations?: readonly (string | { write(line: string): unknown })[];
  /** Adds the call stack to each line. */
  readonly stack?: boolean;
}

/** Settings for all loggers, and for some by name. */
export interface LogSettings extends LoggerSettings {
  /** `backoffice`, `item`, `ref`, `transaction`, `select`, `migration`, `http`, a connector's name, or your own. */
  readonly loggers?: Readonly<Record<string, LoggerSettings>>;
}

/** Writes one line: a message, or details and then a message. An error goes under the key `err`. */
type LogMethod = (details: object | string, message?: string) => void;

/** A named logger. It says nothing until `configureLogs` is called. */
export interface Logger extends Record<Exclude<LogLevel, "silent">, LogMethod> {
  isEnabled(level: LogLevel): boolean;
}

const SECRET_KEY = /password|token|secret|authorization|cookie/i;
const SECRET_TEXT = /eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*|(?<=:\/\/[^:/@\s"]{1,100}:)[^@\s"]{1,200}(?=@)/g;
const OWN_CALL = /[/\\](pino[/\\]|core[/\\](src|dist)[/\\]log\.[jt]s)/;
const MAX_DEPTH = 8;

let settings: LogSettings | undefined;
const backends = new Map<string, Pino>();
const files = new Map<string, DestinationStream>();

function redact(value: unknown, depth: number): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (depth === 0) return "[deep]";
  if (Array.isArray(value)) return value.map((member) => redact(member, depth - 1));
  // A driver's error may carry the failed row in its other properties.
  const { name, message, stack, cause, code } = value as Error & { code?: unknown };
  const plain =
    value instanceof Error ? { name, message, code, stack, cause } : ((value as Date).toJSON?.() ?? value);
  if (typeof plain !== "object") return plain;
  return Object.fromEntries(
    Object.entries(plain).map(([key, inner]) => [
      key,
      SECRET_KEY.test(key) ? "[hidden]" : redact(inner, depth - 1),
    ]),
  );
}

function streamOf(destination: string | DestinationStream): DestinationStream {
  if (typeof destination !== "string") return destination;
  if (!files.has(destination))
    files.set(destination, pino.destination({ dest: destination, mkdir: true, sync: true }));
  return files.get(destination) as DestinationStream;
}

function backendOf(name: string): Pino | undefined {
  if (!settings) return undefined;
  let backend = backends.get(name);
  if (!backend) {
    const {
      level = "info",
      destinations = [process.stderr],
      stack,
    } = { ...settings, ...settings.loggers?.[name] };
    const streams = destinations.map(streamOf);
    const mixin = (): object => {
      const { tenant, requestId } = currentContext();
      const calls = stack
        ? new Error().stack
            ?.split("\n")
            .slice(1)
            .filter((line) => !OWN_CALL.test(line))
            .map((line) => line.trim())
        : undefined;
      return { tenant: tenant?.name, requestId, stack: calls };
    };
    const formatters = {
      level: (label: string) => ({ level: label }),
      log: (line: object) => redact(line, MAX_DEPTH) as Record<string, unknown>,
    };
    const write = (line: string): void => {
      const clean = line.replace(SECRET_TEXT, "[hidden]");
      for (const stream of streams) stream.write(clean);
    };
    const serializers = { err: (err: unknown) => err };
    backend = pino(
      { level, base: { name }, timestamp: pino.stdTimeFunctions.isoTime, mixin, formatters, serializers },
      { write },
    );
    backends.set(name, backend);
  }
  return backend;
}

/** Turns logging on, in place of any earlier settings. Lines are JSON, and carry the tenant and the request's id. */
export function configureLogs(given: LogSettings = {}): void {
  settings = given;
  backends.clear();
}

/** The logger of this name. Values under keys such as `password` and `token` are hidden. */
export function logger(name: string): Logger {
  const at =
    (level: Exclude<LogLevel, "silent">): LogMethod =>
    (details, message) =>
      typeof details === "string"
        ? backendOf(name)?.[level](details)
        : backendOf(name)?.[level](details, message);
  return {
    trace: at("trace"),
    debug: at("debug"),
    info: at("info"),
    warn: at("warn"),
    error: at("error"),
    isEnabled: (level) => backendOf(name)?.isLevelEnabled(level) ?? false,
  };
}
