import type { Holdings } from "@backlot/connector-postgres/internal";
import { FORMAT, sqlTypes } from "@backlot/connector-postgres/internal";
import { ValidationError } from "@backlot/core";
import { z } from "zod";
import { type Entry, textOf } from "./archive.js";
import { damaged } from "./damaged.js";

// These two documents are a stored format.

/** The version of the archive's layout. */
export const ARCHIVE_FORMAT = 1;

/** The name of the first entry. */
export const HEADER_ENTRY = "backlot.json";

/** The name of the entry that comes before the rows. */
export const SCHEMA_ENTRY = "schema.json";

const MAX_DOCUMENT_BYTES = 16 * 2 ** 20;

/** Whose archive it is. */
export interface Header {
  readonly format: number;
  /** The version of the way in which the rows' tables are laid out. */
  readonly schemaFormat: number;
  readonly created: string;
  readonly tenant: {
    readonly name: string;
    readonly app: string;
    readonly domains: readonly string[];
    readonly fields: Readonly<Record<string, unknown>>;
  };
}

/** A table, by its names in SQL. */
export interface ArchivedTable {
  readonly name: string;
  readonly columns: readonly string[];
}

/** What the tenant's schema held at the moment of the snapshot. */
export interface ArchivedSchema {
  readonly holdings: Holdings;
  readonly migrations: readonly { readonly kind: "sql" | "data"; readonly name: string }[];
  readonly tables: readonly ArchivedTable[];
  readonly sequences: readonly { readonly name: string; readonly value: string | null }[];
}

/** What a model's names are made of. They are quoted wherever they reach SQL; this is a second fence. */
const name = z.string().regex(/^[\p{L}\p{N}_.$~-]{1,1000}$/u);
const text = z.string().regex(/^[^\0]*$/);
const side = z.object({ collection: name, path: name, keyed: z.boolean() });

const holdings = z.object({
  tables: z.array(
    z.object({
      collection: name,
      name,
      columns: z.array(
        z.object({
          path: name,
          name,
          kind: z.enum(Object.keys(sqlTypes) as (keyof typeof sqlTypes)[]),
          isList: z.boolean(),
          required: z.boolean(),
          target: name.optional(),
          was: text.optional(),
          state: z.enum(["dropped", "aside"]).optional(),
        }),
      ),
      indexes: z.array(
        z.object({
          name,
          kind: z.enum(["unique", "asc", "desc", "unset", "search"]),
          paths: z.array(name).min(1),
        }),
      ),
      keys: z.array(z.object({ name, path: name, target: name })),
    }),
  ),
  joins: z.array(z.object({ name, from: side, to: side })),
  applied: z.array(name),
});

const versions = z.looseObject({ format: z.int().min(1), schemaFormat: z.unknown() });

const header: z.ZodType<Header> = z.object({
  format: z.int(),
  schemaFormat: z.int().min(1),
  created: z.iso.datetime(),
  tenant: z.object({
    name: text,
    app: text,
    domains: z.array(text),
    fields: z.record(z.string(), z.unknown()),
  }),
});

const schema: z.ZodType<ArchivedSchema> = z.object({
  holdings,
  migrations: z.array(z.object({ kind: z.enum(["sql", "data"]), name: text })),
  tables: z.array(z.object({ name: text, columns: z.array(text) })),
  sequences: z.array(
    z.object({
      name: text,
      value: z
        .string()
        .regex(/^-?\d{1,19}$/)
        .nullable(),
    }),
  ),
});

function checked<T>(shape: z.ZodType<T>, value: unknown, entry: string): T {
  const { data, error } = shape.safeParse(value);
  if (!error) return data;
  throw damaged(`${entry} is wrong at ${JSON.stringify(error.issues[0]?.path.join(".") ?? "")}`);
}

async function jsonOf(entry: Entry): Promise<unknown> {
  const json = await textOf(entry, MAX_DOCUMENT_BYTES);
  try {
    return JSON.parse(json);
  } catch {
    throw damaged(`${entry.name} is not JSON`);
  }
}

/** Reads the first entry. It refuses an archive that a later Backlot wrote. */
export async function readHeader(entry: Entry | undefined): Promise<Header> {
  if (entry?.name !== HEADER_ENTRY) throw damaged(`it does not start with ${HEADER_ENTRY}`);
  const json = await jsonOf(entry);
  const { format, schemaFormat } = checked(versions, json, HEADER_ENTRY);
  if (format > ARCHIVE_FORMAT || (typeof schemaFormat === "number" && schemaFormat > FORMAT)) {
    throw new ValidationError("A later version of Backlot wrote this archive; upgrade Backlot to restore it");
  }
  return checked(header, json, HEADER_ENTRY);
}

/** Reads the description of the schema. */
export async function readSchema(entry: Entry): Promise<ArchivedSchema> {
  return checked(schema, await jsonOf(entry), SCHEMA_ENTRY);
}
