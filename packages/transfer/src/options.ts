import { refuseUnknownKeys } from "@backlot/schema/internal";

/** The formats that can be imported and exported. */
export type Format = "csv" | "tsv" | "json" | "jsonl" | "xlsx";

/** Bounds on imports and exports. Past a size, an import fails with a LimitError that gives it. */
export interface TransferLimits {
  /** Bytes in an upload or a stream. A file on disk may have any size. */
  readonly uploadSize: number;
  /** Bytes that the parts of an XLSX file unpack to. */
  readonly unpackedSize: number;
  /** Bytes in an XLSX file's table of shared strings, which is held in memory. */
  readonly sharedStringsSize: number;
  /** Characters in one row. */
  readonly rowSize: number;
  /** Seconds that a download waits for a client that has stopped reading, before it is cut off. */
  readonly stallSeconds: number;
}

const MB = 1024 * 1024;

const defaultLimits: TransferLimits = {
  uploadSize: 512 * MB,
  unpackedSize: 1024 * MB,
  sharedStringsSize: 128 * MB,
  rowSize: 16 * MB,
  stallSeconds: 60,
};

/** The bounds that are given, and the usual ones for the rest. */
export function withDefaultLimits(given: Partial<TransferLimits> = {}): TransferLimits {
  refuseUnknownKeys("The option limits", given, Object.keys(defaultLimits));
  return {
    ...defaultLimits,
    ...Object.fromEntries(Object.entries(given).filter(([, limit]) => limit !== undefined)),
  };
}

/** How far an import has come. */
export interface ImportProgress {
  /** The collection that is being written. */
  readonly collection: string;
  /** Rows done so far, in all files. */
  readonly rows: number;
  /** The share of the whole import that is done, from 0 to 1. */
  readonly fraction: number;
}

/** How to import. */
export interface ImportOptions {
  /** Where the rows go. By default, the collection that the file is named after. In a folder, only its file is read. */
  readonly collection?: string | undefined;
  /** A stream's name, for messages, and for the collection when none is given. */
  readonly filename?: string | undefined;
  /** By default, the content says. */
  readonly format?: Format | undefined;
  /** Change the items that rows match: by `_id` or a unique field, or by the one field that is named. */
  readonly upsert?: boolean | string | undefined;
  /** Do all of it, report, and keep nothing. */
  readonly dryRun?: boolean | undefined;
  /** What `03/04/2026` means, when nothing in its column settles it. */
  readonly dateOrder?: "dmy" | "mdy" | undefined;
  /** The decimal mark, when nothing in the file settles what `1,234` means. */
  readonly decimal?: "point" | "comma" | undefined;
  /** The encoding of a text file that is not Unicode or Windows-1252, such as `windows-1250` or `shift_jis`. */
  readonly encoding?: string | undefined;
  readonly limits?: Partial<TransferLimits> | undefined;
  /** Stops the import, which then keeps nothing. */
  readonly signal?: AbortSignal | undefined;
  /** Called after each batch. */
  readonly onProgress?: ((progress: ImportProgress) => void) | undefined;
}

/** What an import did to one collection. `updated` counts the rows that matched an item. */
export interface ImportCounts {
  created: number;
  updated: number;
}

/** How far an export has come. */
export interface ExportProgress {
  readonly rows: number;
  readonly total: number;
}

/** What to export, as a list's query says it, and how. */
export interface ExportOptions {
  /** By default, what a destination's extension says, or else `csv`. */
  readonly format?: Format | undefined;
  readonly filter?: unknown;
  readonly search?: string | undefined;
  readonly sort?: readonly string[] | undefined;
  readonly fields?: readonly string[] | undefined;
  readonly expand?: readonly string[] | undefined;
  readonly view?: string | undefined;
  /** Called after each batch. */
  readonly onProgress?: ((progress: ExportProgress) => void) | undefined;
}
