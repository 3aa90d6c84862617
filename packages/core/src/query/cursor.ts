import type { Position } from "@backlot/connector";
import { invalidAt, isStorableText, type Kind, kinds } from "@backlot/schema/internal";

/** A position as opaque text. It names its sort, so that it cannot be used with another by mistake. */
export function writeCursor(sort: readonly string[], position: Position | null): string | null {
  return position && Buffer.from(JSON.stringify([sort.join(), ...position])).toString("base64url");
}

function parse(cursor: string): unknown {
  try {
    return JSON.parse(Buffer.from(cursor, "base64url").toString());
  } catch {
    return undefined;
  }
}

/** The position in a cursor, with each value checked against its key's kind. */
export function readCursor(cursor: string, sort: readonly string[], keyKinds: readonly Kind[]): Position {
  const parsed = parse(cursor);
  const [name, ...position] = Array.isArray(parsed) ? parsed : [];
  const order: unknown = position.at(-1);
  const fits = (kind: Kind, place: number) =>
    position[place] === null || kinds[kind].safeParse(position[place]).data === position[place];
  const isOrder = Number.isSafeInteger(order) || (typeof order === "string" && isStorableText(order));
  if (name === sort.join() && position.length === keyKinds.length + 1 && isOrder && keyKinds.every(fits))
    return position;
  throw invalidAt("_after", "must be the _next of an earlier page, with the same _sort");
}
