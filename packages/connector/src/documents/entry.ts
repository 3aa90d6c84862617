import type { Json } from "@backlot/schema";
import { compareValues, valueAt } from "@backlot/schema/internal";
import { type Column, metaColumns } from "../layout.js";
import { foreignPosition } from "../position.js";
import type { Stored } from "../query.js";
import { readColumn } from "./values.js";

/** A document and its place in creation order. */
export interface Entry {
  readonly document: Stored;
  readonly order: string;
}

/** What orders a document: those without a `serial` come first, by `ctime`; ids break ties. */
export interface Creation {
  readonly serial: number | null;
  readonly ctime: string | null;
  readonly id: string;
}

/** Where a document keeps its serial: about the time of its creation, in microseconds. */
export const SERIAL_KEYS: readonly string[] = ["_meta", "order"];

const SERIAL_DIGITS = 16;
const ctimeColumn = metaColumns.find((column) => column.path === "_meta.ctime") as Column;

/** A document's serial, unless another program wrote it. */
export function serialOf(document: Stored): number | undefined {
  const serial = valueAt(document, SERIAL_KEYS);
  return typeof serial === "number" && Number.isSafeInteger(serial) && serial >= 0 ? serial : undefined;
}

/** Works out a document's place in creation order. */
export function entryOf(document: Stored): Entry {
  const serial = serialOf(document);
  const when =
    serial === undefined
      ? `c${readColumn(document, ctimeColumn) ?? ""}`
      : `s${String(serial).padStart(SERIAL_DIGITS, "0")}`;
  return { document, order: `${when} ${document._id}` };
}

/** Reads the last value of a position, for a driver that pages by itself. */
export function creationAt(order: Json | undefined): Creation {
  const parts = typeof order === "string" ? /^(?:s(\d{16})|c(\S*)) (.+)$/s.exec(order) : null;
  if (!parts) throw foreignPosition();
  const [, serial, ctime, id = ""] = parts;
  return { serial: serial ? Number(serial) : null, ctime: ctime || null, id };
}

/** Orders entries by creation. */
export function byCreation(a: Entry, b: Entry): number {
  return compareValues("id", a.order, b.order);
}
