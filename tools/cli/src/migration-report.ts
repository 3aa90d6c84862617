import type { MigrationStep, TenantMigration } from "@backlot/tenancy";
import { messageOf } from "./terminal/failure.js";
import { printable } from "./terminal/printable.js";
import { counted } from "./terminal/table.js";

const NAMES_SHOWN = 8;

/** The first few names, and how many more there are. */
export function someOf(names: readonly string[]): string {
  const more = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function lineOf({ kind, description, needsDataMigration }: MigrationStep): string {
  return `  ${kind.padEnd(6)}  ${printable(description)}${needsDataMigration ? "  [needs a data migration]" : ""}`;
}

/** The steps of each tenant. Tenants with the same steps are listed together, as thousands may be. */
export function stepsOf(outcomes: readonly TenantMigration[]): string {
  const tenantsBySteps = new Map<string, string[]>();
  for (const { tenant, steps } of outcomes) {
    const lines = steps.map(lineOf).join("\n") || "  record the model; no table changes";
    const tenants = tenantsBySteps.get(lines) ?? [];
    tenants.push(tenant);
    tenantsBySteps.set(lines, tenants);
  }
  return [...tenantsBySteps].map(([lines, tenants]) => `${someOf(tenants)}:\n${lines}`).join("\n\n");
}

/** One line that counts the outcomes. The public scope counts as one. */
export function summaryOf(outcomes: readonly TenantMigration[]): string {
  const words = { current: "up to date", migrated: "migrated", pending: "to migrate", failed: "failed" };
  const counts = Object.entries(words).flatMap(([state, word]) => {
    const count = outcomes.filter((outcome) => outcome.state === state).length;
    return count > 0 ? [`${count} ${word}`] : [];
  });
  const tenants = outcomes.filter(({ tenant }) => tenant !== "public").length;
  const scope = tenants < outcomes.length ? " and the public scope" : "";
  return `${counted(tenants, "tenant")}${scope}: ${counts.join(", ") || "nothing to do"}.`;
}

/** An outcome as JSON, in which an error is its message. */
export function jsonOf({ error, ...outcome }: TenantMigration): object {
  return error ? { ...outcome, error: messageOf(error) } : outcome;
}
