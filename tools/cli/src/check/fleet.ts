import { administer } from "@backlot/connector-postgres/internal";
import type { Host } from "@backlot/host";
import { OPERATOR } from "@backlot/tenancy/internal";
import { someOf } from "../migration-report.js";
import { messageOf } from "../terminal/failure.js";
import { showProgress } from "../terminal/progress.js";
import { counted } from "../terminal/table.js";
import type { Finding } from "./finding.js";

const subject = "tenants";

/** Whether every tenant can be served as it is. */
export async function checkTenants({ tenancy }: Host, signal: AbortSignal): Promise<Finding[]> {
  const outcomes = await tenancy.migrate({
    signal,
    onProgress: (_one, done, total) => showProgress("Tenants", done, total),
  });
  const findings = outcomes.flatMap(({ tenant, error }): Finding[] => {
    const remedy = "Run the config and the Backlot that it was made with, or delete it";
    return error ? [{ subject, level: "fault", message: `${tenant}: ${messageOf(error)}`, remedy }] : [];
  });
  for (const needsData of [false, true]) {
    const names = outcomes
      .filter(
        ({ state, steps }) =>
          state === "pending" && steps.some((step) => step.needsDataMigration) === needsData,
      )
      .map(({ tenant }) => tenant);
    if (names.length === 0) continue;
    const remedy = needsData
      ? 'See what needs a data migration with "backlot migrate", write it, then add --apply'
      : "Run: backlot migrate --apply";
    findings.push({ subject, level: "fault", message: `Behind the model: ${someOf(names)}`, remedy });
  }
  const count = outcomes.filter(({ tenant }) => tenant !== "public").length;
  const message = count === 0 ? "None yet" : `${counted(count, "tenant")}, up to date`;
  return findings.length > 0 ? findings : [{ subject, level: "ok", message }];
}

/** Whether a schema has the name of a tenant's, and no tenant. */
export async function checkStraySchemas({ tenancy, database }: Host): Promise<Finding[]> {
  const found = await administer(database).query(
    "select nspname from pg_namespace where nspname ~ '^t_[0-9a-f]{32}$'",
  );
  const owned = new Set((await tenancy.tenants.list()).map(({ schema }) => schema));
  const strays = found.map(([name]) => name as string).filter((name) => !owned.has(name));
  if (strays.length === 0) return [];
  const remedy = "Backlot will not touch them; drop them yourself once you know that they are not needed";
  return [{ subject, level: "warning", message: `No tenant owns these schemas: ${someOf(strays)}`, remedy }];
}

/** Whether anybody can sign in to the registry. */
export async function checkOperators({ tenancy }: Host): Promise<Finding[]> {
  const count = await tenancy.platform
    .collection("users")
    .count({ filter: { roles: { $contains: OPERATOR } } });
  if (count > 0) return [{ subject: "operators", level: "ok", message: counted(count, "operator") }];
  const remedy = `Run: backlot user create public <login> --role ${OPERATOR}`;
  return [
    {
      subject: "operators",
      level: "warning",
      message: "Nobody can sign in to the operator's console",
      remedy,
    },
  ];
}
