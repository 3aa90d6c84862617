import type { Transaction } from "@backlot/connector";
import { prepareElsewhere } from "../hosted.js";
import type { MigrationScope } from "../options.js";
import { inSite } from "../provision.js";
import type { Site } from "../site.js";
import type { MigrationStep } from "../types.js";
import { type Applied, attempt, pendingIn, record, runSql } from "./ledger.js";

/** The step that runs one of the user's migrations. */
export function stepOf({ kind, name }: Applied): MigrationStep {
  const description = `run the ${kind === "sql" ? "SQL" : "data"} migration ${name}`;
  return { kind, description, needsDataMigration: false };
}

/** Brings a site up to date inside the running transaction, and gives the steps that it took. */
export async function upgrade(site: Site, transaction: Transaction): Promise<MigrationStep[]> {
  const { admin, hosted, app } = site;
  const scope: MigrationScope = {
    ...site.scope,
    migrate: (collection, migration) => app.migrate(collection, migration, { dryRun: false }),
  };
  let pending: Applied[] = [];
  await prepareElsewhere(hosted, site.connector);
  const changes = await admin.apply(site.layout, transaction, () =>
    inSite(site, async () => {
      // Only now, under the schema's lock, is it certain that no one else has run them.
      pending = await pendingIn(site, transaction);
      const named = (kind: Applied["kind"]) => pending.filter((one) => one.kind === kind);
      await runSql(
        site,
        named("sql").map(({ name }) => name),
        transaction,
      );
      for (const migration of hosted.dataMigrations) {
        if (named("data").some(({ name }) => name === migration.name))
          await attempt(migration.name, () => migration.run(scope));
      }
      await record(admin, named("data"), transaction);
    }),
  );
  return [
    ...changes.map(
      (description): MigrationStep => ({ kind: "schema", description, needsDataMigration: false }),
    ),
    ...pending.map(stepOf),
  ];
}
