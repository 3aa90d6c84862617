import { Inbox, Plus, SearchX, Trash2, Upload } from "lucide-react";
import { useListController } from "ra-core";
import { useState } from "react";
import { Link } from "react-router";
import type { Row } from "../api/data-provider.js";
import { BATCH_LIMIT } from "../api/items.js";
import { Empty, ErrorNotice, Pending } from "../controls/notice.js";
import { Pager } from "../controls/pager.js";
import { SearchBox } from "../controls/search-box.js";
import { formatNumber } from "../format/numbers.js";
import { useCatalog } from "../model/catalog.js";
import { plural, singular, titleOf } from "../model/names.js";
import { dotted } from "../model/paths.js";
import type { Collection } from "../model/types.js";
import { isTenants } from "../operator/console.js";
import { OpenTenant } from "../operator/tenant-buttons.js";
import { Page } from "../shell/page.js";
import { ExportMenu } from "../transfer/export-menu.js";
import { ImportDialog } from "../transfer/import-dialog.js";
import { BulkBar, bulkRights } from "./bulk-bar.js";
import { ColumnChooser, useColumns } from "./column-chooser.js";
import { Filters } from "./filters.js";
import { ItemTable } from "./item-table.js";
import { type ListFilter, listQuery, readFilter } from "./list-query.js";

// A whole page must fit in the one batch of a bulk action.
const PAGE_SIZES = [10, 25, 50, BATCH_LIMIT];
const CREATION_ORDER = { field: "", order: "ASC" } as const;

/** A collection's items. React-admin keeps the search, filters, order and page in the URL, and across visits. */
export function ListPage({ collection }: { collection: Collection }) {
  const catalog = useCatalog();
  const [chosenColumns] = useColumns(collection);
  const list = useListController<Row>({
    resource: collection.name,
    perPage: 25,
    sort: CREATION_ORDER,
    disableAuthentication: true,
    queryOptions: {
      meta: { columns: isTenants(collection) ? [...chosenColumns, "host", "deactivated"] : chosenColumns },
      // The error is shown in the place of the table.
      onError: () => {},
    },
  });
  const [tickedIds, setTickedIds] = useState<string[]>([]);
  const [importing, setImporting] = useState(false);

  const filter = readFilter(list.filterValues);
  const narrow = (change: Partial<ListFilter>) => list.setFilters({ ...filter, ...change }, {});
  const views = collection.selections.filter(({ rights }) => rights.read);
  const view = views.find(({ name }) => name === filter.view);
  const rows = list.data ?? [];
  // Only rows in sight can be acted on, so a tick that a filter has hidden does no harm.
  const ticked = rows.filter(({ id }) => tickedIds.includes(id));
  const isNarrowed = Boolean(filter.q || filter.where.length > 0);
  const mayCreate = collection.rights.create !== false;
  const mayTick = Object.values(bulkRights(collection)).includes(true);

  const create = mayCreate && (
    <Link className="button primary" to="_new">
      <Plus /> New {singular(collection)}
    </Link>
  );
  const upload = mayCreate && !isTenants(collection) && (
    <button type="button" className="button" onClick={() => setImporting(true)}>
      <Upload /> Import
    </button>
  );
  const buttons = (
    <>
      {collection.history && (
        <Link className="button quiet" to="_trash">
          <Trash2 /> Trash
        </Link>
      )}
      {upload}
      {!view && (
        <ExportMenu
          collection={collection}
          query={listQuery(catalog, collection, list.filterValues, list.sort)}
          total={list.total}
        />
      )}
      {create}
    </>
  );
  const showAll = (
    <button type="button" className="button" onClick={() => list.setFilters({ view: view?.name }, {})}>
      Clear search and filters
    </button>
  );

  function turnTo(page: number): void {
    list.setPage(page);
    // On a small screen it is the window that scrolls, not the table.
    scrollTo(0, 0);
  }

  function content() {
    if (list.error && (isNarrowed || filter.view))
      return <ErrorNotice error={list.error}>{showAll}</ErrorNotice>;
    // Rows that were loaded for another view do not fit this one's columns.
    const misfit = rows.some(({ cells }) => Boolean(cells) !== Boolean(view));
    if (list.error || list.isPending || misfit) return <Pending query={list} />;
    if (rows.length === 0 && isNarrowed) {
      return (
        <Empty icon={SearchX} title={`No ${plural(collection)} match`}>
          <p>Try other words, or fewer filters.</p>
          {showAll}
        </Empty>
      );
    }
    if (rows.length === 0 && view) {
      return (
        <Empty icon={Inbox} title="Nothing is in this view now">
          <p>Choose “All” above to see the other {plural(collection)}.</p>
        </Empty>
      );
    }
    if (rows.length === 0) {
      return (
        <Empty icon={Inbox} title={`No ${plural(collection)} yet`}>
          <p>
            {!mayCreate
              ? "There are none that you may see. Ask an administrator if you expected some."
              : upload
                ? "Create the first one, or import a spreadsheet."
                : "Create the first one."}
          </p>
          <div className="buttons">
            {upload}
            {create}
          </div>
        </Empty>
      );
    }
    return (
      <>
        <ItemTable
          name={titleOf(collection)}
          collection={collection}
          columns={view ? view.columns.map(dotted) : chosenColumns}
          rows={rows}
          stale={list.isPlaceholderData}
          sorting={{ sort: list.sort, onSort: list.setSort }}
          ticks={mayTick ? { ids: ticked.map(({ id }) => id), onChange: setTickedIds } : undefined}
          buttonsOf={isTenants(collection) ? ({ item }) => <OpenTenant tenant={item} /> : undefined}
        />
        <Pager page={list.page} perPage={list.perPage} total={list.total ?? 0} onPage={turnTo}>
          <label className="per-page">
            Rows
            <select value={list.perPage} onChange={({ target }) => list.setPerPage(Number(target.value))}>
              {[...new Set([...PAGE_SIZES, list.perPage])].map((size) => (
                <option key={size}>{size}</option>
              ))}
            </select>
          </label>
        </Pager>
      </>
    );
  }

  return (
    <Page
      title={titleOf(collection)}
      badge={list.total !== undefined && <span className="tag">{formatNumber(list.total)}</span>}
      buttons={buttons}
    >
      {collection.description && <p className="muted">{collection.description}</p>}
      {views.length > 0 && (
        <nav className="tabs" aria-label="Saved views">
          {[undefined, ...views].map((one) => (
            <button
              key={one?.name ?? ""}
              type="button"
              title={one?.description ?? undefined}
              aria-current={one === view ? "page" : undefined}
              onClick={() => narrow({ view: one?.name })}
            >
              {one ? titleOf(one) : "All"}
            </button>
          ))}
        </nav>
      )}
      <div className="toolbar">
        <SearchBox label={`Search ${plural(collection)}`} value={filter.q} onSearch={(q) => narrow({ q })} />
        <Filters collection={collection} where={filter.where} onChange={(where) => narrow({ where })} />
        <span className="spacer" />
        <BulkBar
          collection={collection}
          items={ticked.map(({ item }) => item)}
          onClear={() => setTickedIds([])}
        />
        {!view && <ColumnChooser collection={collection} />}
      </div>
      <div className="card list">{content()}</div>
      {importing && <ImportDialog collection={collection} onClose={() => setImporting(false)} />}
    </Page>
  );
}
