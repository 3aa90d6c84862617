import { UnavailableError } from "@backlot/core";
import { PUBLIC } from "../names.js";
import type { Site } from "../site.js";
import { pendingIn } from "./ledger.js";

const RETRY_SECONDS = 10;

/** Throws unless a site's tables hold all that the model, and the user's own SQL, need. */
export async function requireCurrent(site: Site): Promise<void> {
  const { tenant } = site.scope;
  const who = tenant ? `The tenant ${tenant.name}` : "The public scope";
  const transaction = await site.transaction();
  const status = await site.admin.status(site.layout, transaction);
  if (status === "newer")
    throw new UnavailableError(`${who} is in the format of a later Backlot; upgrade this host`, {
      retryAfter: RETRY_SECONDS,
    });
  const lacksTables = async () =>
    site.hosted.sqlMigrations.size > 0 &&
    (await pendingIn(site, transaction)).some(({ kind }) => kind === "sql");
  if (status === "behind" || status === "missing" || (await lacksTables())) {
    const command = `backlot migrate --apply --tenant ${tenant?.name ?? PUBLIC}`;
    throw new UnavailableError(`${who} is behind the model; run: ${command}`, { retryAfter: RETRY_SECONDS });
  }
}
