import { Download } from "lucide-react";
import { useNotify } from "ra-core";
import { type Query, queryString } from "../api/items.js";
import { request } from "../api/request.js";
import { appPath, settings } from "../api/settings.js";
import { Popover } from "../controls/popover.js";
import { counted } from "../model/names.js";
import type { Collection } from "../model/types.js";

const FORMATS = { xlsx: "Excel workbook", csv: "CSV", jsonl: "JSON Lines" };

/** Downloads all that the list's query finds, in its order. */
export function ExportMenu({
  collection,
  query,
  total,
}: {
  collection: Collection;
  query: Query;
  total?: number;
}) {
  const notify = useNotify();
  const path = (asked: Query) => `${appPath(collection.name, "_export")}?${queryString(asked)}`;

  async function download(_format: string): Promise<void> {
    // The browser streams a download to disk, but hides why one fails. An empty export finds that out first.
    await request("GET", path({ _format, _filter: { _id: { $in: [] } } }));
    Object.assign(document.createElement("a"), {
      href: settings.prefix + path({ ...query, _format }),
      download: "",
    }).click();
  }

  return (
    <Popover
      button={
        <>
          <Download /> Export
        </>
      }
    >
      {(close) => (
        <div className="menu">
          {total !== undefined && <p>Export {counted(total, collection)} as</p>}
          {Object.entries(FORMATS).map(([format, title]) => (
            <button
              key={format}
              type="button"
              onClick={() => {
                close();
                download(format).catch((error: Error) => notify(error.message, { type: "error" }));
              }}
            >
              {title}
            </button>
          ))}
        </div>
      )}
    </Popover>
  );
}
