import type { Cell } from "@backlot/connector-postgres/internal";
import type { FileAddress } from "@backlot/files/internal";
import { type Entry, textEntry, textOf } from "./archive.js";
import { damaged } from "./damaged.js";
import {
  type ArchivedSchema,
  type ArchivedTable,
  HEADER_ENTRY,
  type Header,
  readHeader,
  readSchema,
  SCHEMA_ENTRY,
} from "./manifest.js";
import { parseRows } from "./rows.js";

/** A piece of a tenant. The header comes first and the schema before any rows; files may come anywhere. */
export type Part =
  | { readonly kind: "header"; readonly header: Header }
  | { readonly kind: "schema"; readonly schema: ArchivedSchema }
  | { readonly kind: "rows"; readonly table: ArchivedTable; readonly rows: readonly Cell[][] }
  | {
      readonly kind: "file";
      readonly address: FileAddress;
      readonly size: number;
      readonly body: Entry["body"];
    };

/** A batch is about a megabyte, but always holds whole rows. No string in Node can be much longer than this. */
const MAX_BATCH_BYTES = 500 * 2 ** 20;

const ROWS_ENTRY = /^rows\/(\d{1,6})-\d{1,12}\.jsonl$/;
const FILE_ENTRY = /^files\/([\w%-]{1,600})\/([\w-]{1,128})$/;

/** A store's name may be any text, and must not read as a path when a person unpacks the archive. */
const encodeStore = (name: string): string =>
  encodeURIComponent(name).replace(/[^\w%-]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

function decodeStore(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw damaged(`${encoded} is not the name of a file store`);
  }
}

/** Parts as the entries of an archive. */
export async function* entriesOf(parts: AsyncIterable<Part>): AsyncGenerator<Entry> {
  let tables: readonly ArchivedTable[] = [];
  let batches = 0;
  for await (const part of parts) {
    if (part.kind === "header") yield textEntry(HEADER_ENTRY, JSON.stringify(part.header, null, 2));
    else if (part.kind === "schema") {
      tables = part.schema.tables;
      yield textEntry(SCHEMA_ENTRY, JSON.stringify(part.schema));
    } else if (part.kind === "rows") {
      const lines = part.rows.map((row) => `${JSON.stringify(row)}\n`);
      yield textEntry(`rows/${tables.indexOf(part.table)}-${batches++}.jsonl`, lines.join(""));
    } else {
      const { address, size, body } = part;
      yield { name: `files/${encodeStore(address.store)}/${address.file_id}`, size, body };
    }
  }
}

/** The entries of an archive as parts, each checked. */
export async function* partsOf(entries: AsyncIterable<Entry>): AsyncGenerator<Part> {
  let header: Header | undefined;
  let schema: ArchivedSchema | undefined;
  for await (const entry of entries) {
    const [, store, file_id] = FILE_ENTRY.exec(entry.name) ?? [];
    const table = schema?.tables[Number(ROWS_ENTRY.exec(entry.name)?.[1])];
    if (!header) {
      header = await readHeader(entry);
      yield { kind: "header", header };
    } else if (!schema && entry.name === SCHEMA_ENTRY) {
      schema = await readSchema(entry);
      yield { kind: "schema", schema };
    } else if (table) {
      yield { kind: "rows", table, rows: parseRows(await textOf(entry, MAX_BATCH_BYTES), table) };
    } else if (store && file_id) {
      yield {
        kind: "file",
        address: { store: decodeStore(store), file_id },
        size: entry.size,
        body: entry.body,
      };
    } else throw damaged(`it has the unexpected entry ${JSON.stringify(entry.name)}`);
  }
  if (!schema) throw damaged(`it has no ${SCHEMA_ENTRY}`);
}
