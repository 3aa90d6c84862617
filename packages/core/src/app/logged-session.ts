import type { Reference, Session, Store, Table } from "@backlot/connector";
import { type Logger, logger } from "../log.js";

const loggers = new Map<string, Logger>();

/** The session, telling its connector's logger of each call when that is at `debug`. Values are never logged. */
export function logged({ name }: Store, session: Session): Session {
  const log = loggers.get(name) ?? logger(name);
  loggers.set(name, log);
  if (!log.isEnabled("debug")) return session;
  return new Proxy(session, {
    get(target, method: keyof Session) {
      const original = target[method] as ((...all: unknown[]) => unknown) | undefined;
      if (typeof original !== "function") return original;
      return (subject: Table | Reference, ...rest: unknown[]) => {
        if (method !== "supports")
          log.debug({ collection: "table" in subject ? subject.table.name : subject.name }, method);
        return original.call(target, subject, ...rest);
      };
    },
  });
}
