import { useMutation } from "@tanstack/react-query";
import { CircleAlert, CircleCheck } from "lucide-react";
import { useNotify } from "ra-core";
import { useState } from "react";
import { ApiError } from "../api/api-error.js";
import { queryString } from "../api/items.js";
import { request } from "../api/request.js";
import { appPath } from "../api/settings.js";
import { useWrite } from "../api/use-write.js";
import { Dialog } from "../controls/dialog.js";
import { DropZone, UploadProgress } from "../controls/drop-zone.js";
import { ErrorNotice } from "../controls/notice.js";
import { formatNumber, formatSize } from "../format/numbers.js";
import { counted, plural, sentence } from "../model/names.js";
import type { Collection } from "../model/types.js";

interface Job {
  file?: File;
  options: Record<string, string | undefined>;
}

interface Outcome {
  created: number;
  updated: number;
}

/** What settles a file that could be read in two ways. */
const READINGS = {
  _date_order: { label: "Dates", choices: { dmy: "Day first", mdy: "Month first" } },
  _decimal: { label: "Decimals", choices: { point: "Point: 1.5", comma: "Comma: 1,5" } },
  _encoding: {
    label: "Encoding",
    choices: { "utf-8": "UTF-8", "utf-16le": "UTF-16", "windows-1252": "Windows-1252" },
  },
};

/** Imports a file. Each change of file or option runs a dry run, and only one that passes can be confirmed. */
export function ImportDialog({ collection, onClose }: { collection: Collection; onClose(): void }) {
  const notify = useNotify();
  const [job, setJob] = useState<Job>({ options: {} });
  const [progress, setProgress] = useState(0);

  function send({ file, options }: Job, _dry_run?: true): Promise<Outcome> {
    const body = new FormData();
    body.set("file", file as File);
    setProgress(0);
    const path = `${appPath(collection.name, "_import")}?${queryString({ ...options, _dry_run })}`;
    return request("POST", path, { body, onProgress: setProgress });
  }
  const summary = ({ created, updated }: Outcome, tense: string) =>
    `${counted(created, collection)} ${tense}created${updated > 0 ? ` and ${formatNumber(updated)} updated` : ""}`;
  const dryRun = useMutation({ mutationFn: (next: Job) => send(next, true) });
  const store = useWrite(
    () => send(job),
    (outcome) => {
      notify(summary(outcome, ""));
      onClose();
    },
  );
  function change(next: Job): void {
    if (store.isPending) return;
    setJob(next);
    store.reset();
    if (next.file) dryRun.mutate(next);
  }
  const setOption = (key: string, value: string) =>
    change({ ...job, options: { ...job.options, [key]: value || undefined } });
  const error = store.error ?? dryRun.error;

  return (
    <Dialog
      title={`Import ${plural(collection)}`}
      wide
      onClose={onClose}
      submit={{
        label: "Import",
        run: store.mutate,
        disabled: !dryRun.data || dryRun.data.created + dryRun.data.updated === 0,
      }}
      busy={store.isPending}
    >
      <DropZone
        aria-label="File to import"
        accept=".csv,.tsv,.txt,.xlsx,.json,.jsonl,.ndjson"
        onFile={(file) => change({ ...job, file })}
      >
        {job.file ? <strong>{job.file.name}</strong> : "Drop a spreadsheet here, or choose one"}
        <small>
          {job.file
            ? `${formatSize(job.file.size)} · drop or choose another to replace it`
            : "Excel, CSV, TSV or JSON, with a column for each field. It is checked before anything is stored."}
        </small>
      </DropZone>
      <div className="readings">
        {Object.entries(READINGS).map(([key, { label, choices }]) => (
          <label key={key} className="field">
            <span>{label}</span>
            <select value={job.options[key] ?? ""} onChange={({ target }) => setOption(key, target.value)}>
              <option value="">Detect</option>
              {Object.entries(choices).map(([value, title]) => (
                <option key={value} value={value}>
                  {title}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
      {collection.rights.modify !== false && (
        <label className="check">
          <input
            type="checkbox"
            checked={Boolean(job.options._upsert)}
            onChange={({ target }) => setOption("_upsert", target.checked ? "true" : "")}
          />
          Update the {plural(collection)} that already exist, matched by ID or a unique field
        </label>
      )}
      {(dryRun.isPending || store.isPending) && <UploadProgress share={progress} />}
      {dryRun.data && !error && (
        <div className="notice good" role="status">
          <CircleCheck />
          <p>The file has no errors. {summary(dryRun.data, "will be ")}.</p>
        </div>
      )}
      {error instanceof ApiError && error.issues.length > 0 ? (
        <RowErrors error={error} />
      ) : (
        <ErrorNotice error={error} />
      )}
    </Dialog>
  );
}

function RowErrors({ error: { issues, body } }: { error: ApiError }) {
  const count = body.count ?? issues.length;
  return (
    <>
      <div className="notice bad" role="alert">
        <CircleAlert />
        <p>
          Nothing was stored. Mend the file and choose it again.
          {count > issues.length && ` These are the first ${issues.length} of ${formatNumber(count)} errors.`}
        </p>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section className="framed row-errors" aria-label="Errors by row" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th className="number">Row</th>
              <th>Column</th>
              <th>Error</th>
            </tr>
          </thead>
          <tbody>
            {issues.map(({ row, path, message }) => (
              <tr key={`${row} ${path} ${message}`}>
                <td className="number">{row ?? "–"}</td>
                <td>{path || "–"}</td>
                <td>{sentence(message)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </>
  );
}
