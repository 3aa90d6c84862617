import { type Exchange, type Route, readFlag, refuseOtherKeys } from "@backlot/http/internal";
import { oneOf, readFormat } from "../formats.js";
import { importData } from "../import/import-data.js";
import type { ImportOptions, TransferLimits } from "../options.js";
import { uploadOf } from "./upload.js";

const KEYS = ["_dry_run", "_upsert", "_format", "_date_order", "_decimal", "_encoding"];

function optionsOf({ query, req }: Exchange): ImportOptions {
  refuseOtherKeys(query, KEYS);
  const given = Object.fromEntries(query) as Partial<Record<string, string>>;
  const { _dry_run = "false", _upsert = "false" } = given;
  const type = req.headers["content-type"] ?? "";
  const [, charset] = /^text\/.*;\s*charset="?([\w-]+)/i.exec(type) ?? [];
  return {
    dryRun: readFlag("_dry_run", _dry_run),
    upsert: /^(true|false|[01]|)$/.test(_upsert) ? readFlag("_upsert", _upsert) : _upsert,
    format:
      readFormat("_format", given._format) ?? (/^[^;]*(ndjson|jsonl)/i.test(type) ? "jsonl" : undefined),
    dateOrder: oneOf("_date_order", given._date_order, ["dmy", "mdy"]),
    decimal: oneOf("_decimal", given._decimal, ["point", "comma"]),
    // Clients claim these by default, whatever the file holds.
    encoding:
      given._encoding || (/^(utf-?8|us-ascii|iso-8859-1)$/i.test(charset ?? "") ? undefined : charset),
  };
}

/** `POST /<app>/<coll>/_import`. */
export function importRoute(limits: TransferLimits): Route {
  return {
    method: "POST",
    path: "/:app/:coll/_import",
    async handle(exchange) {
      const { app, resource, req, res } = exchange;
      const collection = resource.model.name;
      // A client that has left would never learn that its rows were kept, and would send them again.
      const left = new AbortController();
      res.once("close", () => left.abort());
      const options = { ...optionsOf(exchange), collection, limits, signal: left.signal };
      try {
        return (await importData(app, uploadOf(req, limits.uploadSize), options))[collection];
      } finally {
        // A client that is still sending reads no answer until the rest has been taken.
        req.resume();
      }
    },
  };
}
