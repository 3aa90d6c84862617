import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { RotateCcw, Trash2 } from "lucide-react";
import { useNotify } from "ra-core";
import { useState } from "react";
import type { Page as ListPage } from "../api/items.js";
import { request } from "../api/request.js";
import { appPath } from "../api/settings.js";
import { useWrite } from "../api/use-write.js";
import { Empty, ErrorNotice, Pending } from "../controls/notice.js";
import { Pager } from "../controls/pager.js";
import { formatInstant } from "../format/dates.js";
import { ItemTable } from "../list/item-table.js";
import { useCatalog } from "../model/catalog.js";
import { labelOf } from "../model/labels.js";
import { plural, sentence, singular } from "../model/names.js";
import type { Author, Collection, Item } from "../model/types.js";
import { Page } from "../shell/page.js";
import { restore } from "./history.js";

interface Deleted {
  _id: string;
  version: number;
  at: string;
  by: Author;
  item: Item;
}

const PER_PAGE = 25;

/** The deleted items of a collection that keeps history. */
export function TrashPage({ collection }: { collection: Collection }) {
  const catalog = useCatalog();
  const notify = useNotify();
  const [page, setPage] = useState(1);
  const path = `${appPath(collection.name, "_deleted")}?_page=${PER_PAGE}&_skip=${(page - 1) * PER_PAGE}`;
  const trash = useQuery({
    queryKey: ["trash", path],
    queryFn: () => request<ListPage<Deleted>>("GET", path),
    placeholderData: keepPreviousData,
  });
  const restoring = useWrite(
    ({ _id, version }: Deleted) => restore(collection, _id, version),
    () => notify(`${sentence(singular(collection))} restored`),
  );
  const rows = (trash.data?.result ?? []).map((deleted) => ({
    id: deleted._id,
    item: { ...deleted.item, _id: deleted._id },
    deleted,
  }));
  // The trash holds only what was stored.
  const columns = catalog.columnsOf(collection).filter((one) => !catalog.fieldAt(collection, one)?.computed);
  if (page > 1 && rows.length === 0 && !trash.isFetching) setPage(page - 1);

  return (
    <Page title="Trash" parent={collection}>
      <ErrorNotice error={restoring.error} />
      <div className="card">
        {!trash.data && <Pending query={trash} />}
        {trash.data?.total === 0 && (
          <Empty icon={Trash2} title="The trash is empty">
            <p>Deleted {plural(collection)} appear here, and can be restored.</p>
          </Empty>
        )}
        {trash.data && rows.length > 0 && (
          <>
            <ItemTable
              name={`Deleted ${plural(collection)}`}
              collection={collection}
              columns={columns.slice(0, 4)}
              rows={rows}
              unlinked
              buttonsOf={({ item, deleted }) => (
                <>
                  <span className="muted aside">
                    Deleted {formatInstant(deleted.at)}
                    {deleted.by?.login && ` by ${deleted.by.login}`}
                  </span>
                  {collection.rights.create !== false && (
                    <button
                      type="button"
                      className="button"
                      aria-label={`Restore ${labelOf(catalog, collection, item)}`}
                      onClick={() => restoring.isPending || restoring.mutate(deleted)}
                    >
                      <RotateCcw /> Restore
                    </button>
                  )}
                </>
              )}
            />
            <Pager page={page} perPage={PER_PAGE} total={trash.data.total} onPage={setPage} />
          </>
        )}
      </div>
    </Page>
  );
}
