import type { Layout } from "@backlot/connector";
import type { Place } from "../place.js";
import { PostgresTransaction } from "../pool/transaction.js";
import { apply } from "./apply.js";
import { statusOf } from "./status.js";

/** Makes a schema current in a transaction of its own, or leaves it as it was if that needs a data migration. */
export async function prepare(place: Place, layout: Layout): Promise<void> {
  if ((await statusOf(place, layout)) === "current") return;
  const transaction = await PostgresTransaction.begin(place.pool, place.schema, {});
  try {
    await apply(place.within(transaction), layout);
    await transaction.commit();
  } finally {
    await transaction.rollback();
  }
}
