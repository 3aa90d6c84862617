import { type DescribeCollection, one } from "./collection-operations.js";
import { answers, responses } from "./errors.js";
import { choosing, equalities, shaping } from "./parameters.js";
import { binary, count, flag, inQuery, object, text } from "./parts.js";

const MEDIA_TYPES = {
  csv: "text/csv",
  tsv: "text/tab-separated-values",
  json: "application/json",
  jsonl: "application/x-ndjson",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

const format = { ...text, enum: Object.keys(MEDIA_TYPES) };
const content = Object.fromEntries(
  Object.entries(MEDIA_TYPES).map(([name, type]) => [
    type,
    { schema: name === "json" ? { type: "array" } : binary },
  ]),
);

/** The description of the routes that `transfer()` adds. */
export const transferOperations: Readonly<Record<string, DescribeCollection>> = {
  "GET /:app/:coll/_export": one("/_export", "export", "Export", (model) => ({
    parameters: [
      inQuery("_format", format, "`csv` by default."),
      ...choosing,
      ...shaping,
      ...equalities(model),
    ],
    responses: responses({ description: "Every item that the query finds, as a download.", content }, 413),
  })),
  "POST /:app/:coll/_import": one("/_import", "import", "Import", () => ({
    description: "Stores every row of a file, or none. In a 400, each issue has its `row`.",
    parameters: [
      inQuery("_dry_run", flag, "Only report what would happen."),
      inQuery(
        "_upsert",
        text,
        "`true` changes the items that rows match; a field's path matches by that field.",
      ),
      inQuery("_format", format, "By default, the content says."),
      inQuery("_date_order", { ...text, enum: ["dmy", "mdy"] }, "What `03/04/2026` means."),
      inQuery("_decimal", { ...text, enum: ["point", "comma"] }, "The decimal mark."),
      inQuery("_encoding", text, "The encoding of a text file, such as `windows-1250`."),
    ],
    requestBody: {
      required: true,
      content: { "multipart/form-data": { schema: object({ file: binary }) }, ...content },
    },
    responses: answers(
      "How many items it made and changed.",
      object({ created: count, updated: count }),
      409,
      413,
      415,
    ),
  })),
};
