import { type Field, type FieldOptions, field, type Issue, type Json, type JsonObject } from "@backlot/core";
import type { FieldContext, Lifecycle, Outcome, Place, Storing } from "@backlot/core/internal";
import { type Absent, brokenModel, defineField, type Needed, type Unset } from "@backlot/schema/internal";
import bytes from "bytes";
import type { Acceptance } from "../content/inspect.js";
import { isTypePattern } from "../content/type.js";
import { Mention, parseFile } from "./input.js";
import { releaseFile } from "./release.js";
import { handleOf, notHeld, resolveWritten, type StoredFile } from "./stored.js";
import { type FileInput, type FileJson, type FileValue, Handle, summaryOf } from "./value.js";

/** The options of `blob`, which `file` takes too. */
export interface BlobOptions extends Omit<FieldOptions<FileValue>, "default"> {
  /** The only types allowed, such as `application/pdf` or `image/*`. */
  readonly mimeTypes?: readonly string[];
  /** In bytes, or as text such as `"2MB"`, where a kB is 1,024 bytes. */
  readonly maxSize?: number | string;
  /** The content of a file that a create leaves out. */
  readonly default?: FileInput | (() => FileInput | null);
}

/** A field that holds one file. */
export type FileField<Options> = Field<{
  value: FileValue | Unset<Options> | Absent<Options>;
  json: FileJson | Unset<Options> | Absent<Options>;
  input: FileInput | Unset<Options>;
  change: FileInput | Unset<Options>;
  operand: never;
  needed: Needed<Options>;
  shape: typeof summaryFields;
}>;

/** What sets `file` and `blob` apart: where the bytes go. */
export interface Keeping extends Pick<Lifecycle, "receive" | "verify"> {
  store(file: Handle, storing: Storing): Promise<StoredFile>;
  hold(file: Handle, place: Place, outcome: Outcome): Promise<Handle>;
}

const summaryFields: {
  filename: ReturnType<typeof field.string<object>>;
  content_type: ReturnType<typeof field.string<object>>;
  size: ReturnType<typeof field.int<object>>;
} = { filename: field.string(), content_type: field.string(), size: field.int() };

const jsonSchema: JsonObject = {
  type: "object",
  properties: {
    filename: { type: "string" },
    content_type: { type: "string" },
    size: { type: "integer", minimum: 0 },
    file_id: { type: "string" },
  },
  required: ["filename", "content_type", "size", "file_id"],
};

/** What a field's options accept. Bad options throw a ModelError. */
export function acceptanceOf(type: string, options: BlobOptions, defaultSize: string): Acceptance {
  const { maxSize: size = defaultSize, mimeTypes: types } = options;
  // The library reads "2 parsecs" as 2 bytes.
  const isSize = typeof size === "number" || /^\d+(\.\d+)? ?([kmgt]?b)?$/i.test(size);
  const maxSize = (isSize && bytes.parse(size)) || 0;
  const mimeTypes = Array.isArray(types) ? types.map((one) => String(one).toLowerCase()) : undefined;
  const faults: Issue[] = [];
  if (!Number.isSafeInteger(maxSize) || maxSize < 1)
    faults.push({ path: "maxSize", message: 'must be a number of bytes, or a size such as "2MB"' });
  if (types !== undefined && !(mimeTypes?.length && mimeTypes.every(isTypePattern)))
    faults.push({
      path: "mimeTypes",
      message: 'must be a list of types, such as ["application/pdf", "image/*"]',
    });
  if (faults.length > 0) throw brokenModel(`A ${type} field`, faults);
  return { maxSize, mimeTypes };
}

/** Builds a field that holds one file. */
export function defineFileField<Options>(
  type: "file" | "blob",
  options: object,
  ownOptions: readonly string[],
  { maxSize, mimeTypes }: Acceptance,
  keeping: Keeping,
): FileField<Options> {
  // Core carries a parsed value along as if it were JSON.
  const carried = (file: Handle | null) => file as unknown as Json;
  const lifecycle: Lifecycle = {
    ...keeping,
    async store(parsed, storing) {
      const meant = resolveWritten(handleOf(parsed, storing.app), storing);
      return meant instanceof Handle ? keeping.store(meant, storing) : meant;
    },
    async hold(parsed, place, outcome) {
      const file = handleOf(parsed, place.app);
      if (file instanceof Mention) throw notHeld(place.path);
      return carried(await keeping.hold(file, place, outcome));
    },
    release: (stored, place, outcome) => releaseFile(stored as StoredFile, place, outcome),
    show: (stored) => summaryOf(stored as StoredFile),
    readout: handleOf,
    filterable: field.dict(summaryFields),
  };
  return defineField(
    {
      type,
      kind: "json",
      jsonSchema,
      lifecycle,
      described: { mime_types: mimeTypes ?? null, max_size: maxSize },
      parse: (input, path, issues) => carried(parseFile(input, path, issues)),
      decode: (value, app) => handleOf(value, app as FieldContext),
    },
    options,
    ["mimeTypes", "maxSize", ...ownOptions],
  );
}
