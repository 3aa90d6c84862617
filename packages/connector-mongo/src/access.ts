import type { DocumentAccess, Table } from "@backlot/connector";
import { ConflictError } from "@backlot/schema";
import type { ClientSession, Collection, Document } from "mongodb";
import { formsOf, fromBson, toBson, updateOf } from "./bson.js";
import { explained } from "./errors.js";
import { filterOf } from "./filter.js";
import { pipelineOf } from "./pipeline.js";
import { checkStorable } from "./storable.js";

function withId(id: string): Document {
  return { _id: { $in: formsOf(id) } };
}

/** Reads and writes documents, inside a session's transaction or outside any. */
export function accessOf(
  collectionOf: (table: Table) => Promise<Collection>,
  session?: ClientSession,
): DocumentAccess {
  const on = <T>(table: Table, call: (collection: Collection) => Promise<T>): Promise<T> =>
    explained(table, () => collectionOf(table).then(call));
  return {
    get: (table, id) =>
      on(table, async (collection) => {
        const document = await collection.findOne(withId(id), { session });
        return document ? fromBson(document) : undefined;
      }),
    list: (table) =>
      on(table, async (collection) => (await collection.find({}, { session }).toArray()).map(fromBson)),
    put: (table, item, previous) =>
      on(table, async (collection) => {
        if (!previous) {
          const document = toBson(item);
          checkStorable(table, document);
          return void (await collection.insertOne(document, { session }));
        }
        const update = updateOf(previous, item);
        checkStorable(table, update.$set ?? {});
        const { matchedCount } = await collection.updateOne(withId(item._id), update, { session });
        if (matchedCount === 0)
          throw new ConflictError(`Another program has just deleted this item of ${table.name}.`);
      }),
    remove: (table, id) => on(table, (collection) => collection.deleteOne(withId(id), { session })),
    find: (table, query) =>
      on(table, async (collection) => {
        const isPlainPage = !query.sort?.length && !!query.limit;
        const byIndex = isPlainPage && !(await collection.findOne({ "_meta.order": null }, { session }));
        const [stages, options] = pipelineOf(query, byIndex);
        const found =
          query.limit === 0 ? [] : await collection.aggregate(stages, { ...options, session }).toArray();
        const total = query.total
          ? await collection.countDocuments(filterOf(query.where), { session })
          : undefined;
        return { documents: found.map(fromBson), total };
      }),
  };
}
