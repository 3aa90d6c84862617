import type { Column, Condition, DocumentQuery, Position, SortKey } from "@backlot/connector";
import { creationAt, idColumn, metaColumns } from "@backlot/connector/internal";
import type { AggregateOptions, Document } from "mongodb";
import { expressionOf, filterOf, operandOf } from "./filter.js";

/** Creation order. A document without a serial has `null` there, which comes first. */
export const CREATION_ORDER: Readonly<Record<string, 1>> = { "_meta.order": 1, "_meta.ctime": 1, _id: 1 };

const ctime = metaColumns.find((column) => column.path === "_meta.ctime") as Column;

function createdAfter(position: Position): Document {
  const { serial, ctime: time, id } = creationAt(position.at(-1));
  const laterId = { $expr: { $gt: [expressionOf(idColumn), { $literal: id }] } };
  if (serial !== null)
    return { "_meta.order": { $gte: serial }, $or: [{ "_meta.order": { $gt: serial } }, laterId] };
  const times = [expressionOf(ctime), time === null ? null : operandOf(ctime, time)];
  const later = time === null ? { $ne: times } : { $gt: times };
  return {
    $or: [{ "_meta.order": { $ne: null } }, { $expr: later }, { $and: [{ $expr: { $eq: times } }, laterId] }],
  };
}

function pastPosition(sort: readonly SortKey[], position: Position): Document {
  return sort.reduceRight((tieBreak: Document, { by, descending }, i): Document => {
    const value = expressionOf(by as Column);
    const unset = { $expr: { $eq: [value, null] } };
    const at = position[i] ?? null;
    if (at === null) return { $and: [unset, tieBreak] };
    const pair = [value, operandOf(by as Column, at)];
    return {
      $or: [
        unset,
        { $expr: { [descending ? "$lt" : "$gt"]: pair } },
        { $and: [{ $expr: { $eq: pair } }, tieBreak] },
      ],
    };
  }, createdAfter(position));
}

/** Unicode has a second spelling only for text with one of these. A collation takes the two for equal. */
const RESPELLED = /[^\p{ASCII}]|[K;`]/u;

function differsWhenCollated(where: Condition): boolean {
  if (typeof where === "boolean" || where.is === "linked" || where.is === "predicate") return false;
  if (where.is !== "compare")
    return (where.is === "not" ? [where.part] : where.parts).some(differsWhenCollated);
  return RESPELLED.test(JSON.stringify(where.comparison));
}

/**
 * Whether the server can answer a query. That must not depend on the page: the server's order of text is not quite
 * ours, so a list that changed hands halfway would lose items.
 */
export function isExpressible({ where, sort = [] }: DocumentQuery): boolean {
  const columns = sort.map(({ by }) => by as Column);
  const has = (kind: Column["kind"]): boolean => columns.some((column) => column.kind === kind);
  // A collation holds for a whole pipeline, so it would reach ids and filters too.
  if (has("text") && (has("id") || differsWhenCollated(where))) return false;
  return columns.every((column) => !column.renamedFrom) && filterOf(where) !== undefined;
}

/** The aggregation that gives a query's page. `byIndex` is for creation order where every document has a serial. */
export function pipelineOf(
  { where, sort = [], after, skip, limit }: DocumentQuery,
  byIndex: boolean,
): [Document[], AggregateOptions] {
  // The sort takes the very values that a cursor compares, since other programs store times and ids in several types.
  const keys: Document = { _keyTime: expressionOf(ctime), _keyId: expressionOf(idColumn) };
  const order: Document = {};
  for (const [i, { by, descending }] of sort.entries()) {
    keys[`_unset${i}`] = { $eq: [expressionOf(by as Column), null] };
    keys[`_key${i}`] = expressionOf(by as Column);
    Object.assign(order, { [`_unset${i}`]: 1, [`_key${i}`]: descending ? -1 : 1 });
  }
  const stages = [
    { $match: filterOf(where) },
    after && { $match: pastPosition(sort, after) },
    !byIndex && { $addFields: keys },
    { $sort: byIndex ? CREATION_ORDER : { ...order, "_meta.order": 1, _keyTime: 1, _keyId: 1 } },
    skip && { $skip: skip },
    limit && { $limit: limit },
    !byIndex && { $unset: Object.keys(keys) },
  ].filter((stage) => typeof stage === "object");
  const byText = sort.some(({ by }) => by.kind === "text");
  return [stages, { allowDiskUse: true, ...(byText && { collation: { locale: "en", strength: 5 } }) }];
}
