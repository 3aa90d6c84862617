import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { History as HistoryIcon, RotateCcw } from "lucide-react";
import { useNotify } from "ra-core";
import { useState } from "react";
import type { Page } from "../api/items.js";
import { request } from "../api/request.js";
import { appPath } from "../api/settings.js";
import { useWrite } from "../api/use-write.js";
import { Dialog } from "../controls/dialog.js";
import { Empty, Pending } from "../controls/notice.js";
import { Pager } from "../controls/pager.js";
import { formatInstant } from "../format/dates.js";
import { useCatalog } from "../model/catalog.js";
import { dotted, isUnset } from "../model/paths.js";
import type { Author, Collection, Item } from "../model/types.js";
import { Value } from "../values/value.js";

interface Entry {
  version: number;
  at: string;
  by: Author;
  op: "create" | "update" | "delete";
  changes: { path: string; before: unknown; after: unknown }[];
}

const PER_PAGE = 20;
const VERBS = { create: "Created", update: "Changed", delete: "Deleted" };

/** Brings a version of an item back. */
export function restore(collection: Collection, id: string, version: number): Promise<Item> {
  return request("POST", appPath(collection.name, id, "_history", version, "restore"), { body: {} });
}

/** Who changed what, newest first, with a way back to each version. */
export function History({ collection, item, dirty }: { collection: Collection; item: Item; dirty: boolean }) {
  const notify = useNotify();
  const [page, setPage] = useState(1);
  const [chosen, setChosen] = useState<Entry>();
  const path = `${appPath(collection.name, item._id, "_history")}?_page=${PER_PAGE}&_skip=${(page - 1) * PER_PAGE}`;
  const entries = useQuery({
    queryKey: ["history", path],
    queryFn: () => request<Page<Entry>>("GET", path),
    placeholderData: keepPreviousData,
  });
  const restoring = useWrite(
    (version: number) => restore(collection, item._id, version),
    () => {
      notify(`Version ${chosen?.version} restored`);
      setChosen(undefined);
      setPage(1);
    },
  );

  if (!entries.data)
    return (
      <div className="card">
        <Pending query={entries} />
      </div>
    );
  const { result, total } = entries.data;
  return (
    <div className="card history">
      {total === 0 && (
        <Empty icon={HistoryIcon} title="No history yet">
          <p>The next change will be recorded here.</p>
        </Empty>
      )}
      <ol className="timeline">
        {result.map((entry) => {
          const isCurrent = entry.version === item._meta?.version;
          return (
            <li key={`${entry.version} ${entry.op}`} data-op={entry.op}>
              <div className="timeline-head">
                <p>
                  <strong>
                    {VERBS[entry.op]}
                    {entry.by?.login && ` by ${entry.by.login}`}
                  </strong>
                  <small>
                    <time dateTime={entry.at}>{formatInstant(entry.at)}</time> · version {entry.version}
                  </small>
                </p>
                {isCurrent && <span className="tag good">Current</span>}
                {!isCurrent && entry.op !== "delete" && collection.rights.modify !== false && (
                  <button
                    type="button"
                    className="button"
                    aria-label={`Restore version ${entry.version}`}
                    disabled={dirty}
                    title={dirty ? "Save or discard your edits first" : undefined}
                    onClick={() => {
                      restoring.reset();
                      setChosen(entry);
                    }}
                  >
                    <RotateCcw /> Restore
                  </button>
                )}
              </div>
              {entry.op !== "delete" && <Changes collection={collection} entry={entry} />}
            </li>
          );
        })}
      </ol>
      {total > PER_PAGE && <Pager page={page} perPage={PER_PAGE} total={total} onPage={setPage} />}
      {chosen && (
        <Dialog
          title={`Restore version ${chosen.version}?`}
          onClose={() => setChosen(undefined)}
          submit={{ label: "Restore", run: () => restoring.mutate(chosen.version) }}
          busy={restoring.isPending}
          error={restoring.error}
        >
          <p>
            The item gets back the values that it had on {formatInstant(chosen.at)}. Its present values stay
            in the history.
          </p>
        </Dialog>
      )}
    </div>
  );
}

function Changes({ collection, entry }: { collection: Collection; entry: Entry }) {
  const catalog = useCatalog();
  return (
    <dl className="changes">
      {entry.changes.map(({ path, before, after }) => {
        const field = catalog.fieldAt(collection, dotted(path));
        const show = (value: unknown) => <Value field={field} value={value} plain whole />;
        return (
          <div key={path}>
            <dt>{catalog.titleOf(collection, dotted(path))}</dt>
            <dd>
              {!isUnset(before) && (
                <del>
                  <span className="unseen">Before: </span>
                  {show(before)}
                </del>
              )}{" "}
              {entry.op === "create"
                ? show(after)
                : !isUnset(after) && (
                    <ins>
                      <span className="unseen">After: </span>
                      {show(after)}
                    </ins>
                  )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
