import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { administer } from "@backlot/connector-postgres/internal";
import { tenantFiles } from "@backlot/files/internal";
import type { Host } from "@backlot/host";
import { fleetOf } from "@backlot/tenancy/internal";
import { messageOf } from "../terminal/failure.js";
import type { Finding } from "./finding.js";

const SECRET_LENGTH = 32;

const inProduction = (): boolean => process.env.NODE_ENV === "production";

const FACTS = `select split_part(current_setting('server_version'), ' ', 1),
  current_setting('server_encoding') = 'UTF8',
  exists (select from pg_collation where collname = 'und-x-icu'),
  exists (select from pg_available_extensions where name = 'pg_trgm'),
  has_database_privilege(current_database(), 'create')`;

/** Whether Postgres has all that Backlot asks of it. */
export async function checkDatabase({ database, settings }: Host): Promise<Finding[]> {
  const subject = "database";
  const [[version, ...answers] = []] = await administer(database).query(FACTS);
  const needs = [
    ["Its encoding is not UTF8", "Use a database that was created with ENCODING 'UTF8'"],
    ["It has no ICU collations, by which text is sorted", "Use a Postgres that was built with ICU"],
    ["It cannot install pg_trgm, which search indexes need", "Install Postgres's contrib package"],
    ["This role may not create schemas", "Run: GRANT CREATE ON DATABASE <database> TO <role>"],
  ] as const;
  const faults = needs.flatMap(([message, remedy], at): Finding[] =>
    answers[at] === "t" ? [] : [{ subject, level: "fault", message, remedy }],
  );
  if (faults.length > 0) return faults;
  const message = `Postgres ${version}${settings.databaseUrl ? "" : `, embedded in ${settings.dataDir}`}`;
  if (settings.databaseUrl || !inProduction()) return [{ subject, level: "ok", message }];
  return [{ subject, level: "warning", message, remedy: "Set DATABASE_URL before you add a second host" }];
}

/** Whether there is a secret, and whether it is hard to guess. */
export async function checkSecret(host: Host): Promise<Finding[]> {
  const subject = "secret";
  if ((await host.secret()).length < SECRET_LENGTH) {
    const message = `It has fewer than ${SECRET_LENGTH} characters, so tokens may be forged`;
    return [{ subject, level: "warning", message, remedy: "Make one with: openssl rand -base64 32" }];
  }
  return [
    {
      subject,
      level: "ok",
      message: process.env.BACKLOT_SECRET ? "From BACKLOT_SECRET" : "Kept in the data folder",
    },
  ];
}

/** Whether tenants can be reached from another machine, where that is expected. */
export async function checkDomain({ settings: { domain } }: Host): Promise<Finding[]> {
  const found = { subject: "domain", message: `Tenants are at <name>.${domain}` } as const;
  if (domain !== "localhost" || !inProduction()) return [{ ...found, level: "ok" }];
  return [
    { ...found, level: "warning", remedy: "Set BACKLOT_DOMAIN to a domain that has a wildcard DNS record" },
  ];
}

/** Writes a small file to each store, and removes it. */
export function checkFiles({ tenancy, config }: Host): Promise<Finding[]> {
  const subject = "files";
  const files = tenantFiles(fleetOf(tenancy).services.files, null);
  const named = typeof config.files?.write === "function" ? [] : Object.keys(config.files ?? {});
  return Promise.all(
    [...new Set(["default", ...named])].map(async (store): Promise<Finding> => {
      const address = { store, file_id: `check-${randomUUID()}` };
      try {
        await files.write(address, Readable.from([Buffer.from("check")]));
        await files.remove(address);
        return { subject, level: "ok", message: `The store ${store} can be written` };
      } catch (error) {
        const message = `The store ${store} cannot be written: ${messageOf(error)}`;
        return {
          subject,
          level: "fault",
          message,
          remedy: "Check its folder or bucket, and this process's rights there",
        };
      }
    }),
  );
}
