import { ArrowDown, ArrowUp } from "lucide-react";
import type { SortPayload } from "ra-core";
import { type MouseEvent, type ReactNode, useEffect, useRef } from "react";
import { Link, useNavigate } from "react-router";
import type { Row } from "../api/data-provider.js";
import { itemPath } from "../api/items.js";
import { formatValue } from "../format/values.js";
import { useCatalog } from "../model/catalog.js";
import { isNumber } from "../model/fields.js";
import { labelOf, labelPaths } from "../model/labels.js";
import { isUnset, valueAt } from "../model/paths.js";
import type { Collection } from "../model/types.js";
import { Value } from "../values/value.js";
import { Cell } from "./cell.js";
import { sortPaths } from "./list-query.js";

interface Props<R extends Row> {
  /** What the table holds, for those who cannot see it. */
  name: string;
  collection: Collection;
  columns: string[];
  rows: R[];
  sorting?: { sort: SortPayload; onSort(sort: SortPayload): void };
  ticks?: { ids: string[]; onChange(ids: string[]): void };
  /** The items have no screen to open. */
  unlinked?: boolean;
  stale?: boolean;
  markOf?(row: R): "added" | "removed" | undefined;
  buttonsOf?(row: R): ReactNode;
}

/** Items in rows. The first cell links to the item, and a click anywhere else on the row follows that link. */
export function ItemTable<R extends Row>(props: Props<R>) {
  const { name, collection, rows, sorting, ticks, unlinked, stale, markOf, buttonsOf } = props;
  const catalog = useCatalog();
  const navigate = useNavigate();
  const labels = labelPaths(catalog, collection);
  const columns = props.columns.map((path, i) => {
    const field = catalog.fieldAt(collection, path);
    const names = props.columns.slice(0, i + 1).every((one) => labels.includes(one));
    return {
      path,
      field,
      names,
      className: field && isNumber(field) ? "number" : names ? "name" : undefined,
    };
  });
  const scroller = useRef<HTMLElement>(null);
  const firstId = rows[0]?.id;
  useEffect(() => {
    // Another page or another order is read from its top.
    if (firstId) scroller.current?.scrollTo({ top: 0 });
  }, [firstId]);
  const allTicked = rows.every(({ id }) => ticks?.ids.includes(id));

  function open(event: MouseEvent, id: string): void {
    const onControl = (event.target as Element).closest("a, button, label, input");
    if (!unlinked && !onControl && !getSelection()?.toString()) void navigate(itemPath(collection.name, id));
  }

  return (
    <section
      ref={scroller}
      className="table-scroll"
      aria-label={`${name} table`}
      tabIndex={unlinked ? 0 : undefined}
    >
      <table className={unlinked ? undefined : "linked"} aria-busy={stale}>
        <thead>
          <tr>
            {ticks && (
              <th className="tick">
                <label>
                  <input
                    type="checkbox"
                    aria-label="Select all on this page"
                    checked={allTicked}
                    ref={(box) => {
                      if (box) box.indeterminate = !allTicked && ticks.ids.length > 0;
                    }}
                    onChange={() => ticks.onChange(allTicked ? [] : rows.map(({ id }) => id))}
                  />
                </label>
              </th>
            )}
            {columns.map(({ path, className }) => {
              const title = catalog.titleOf(collection, path);
              const order = sorting?.sort.field === path ? sorting.sort.order : undefined;
              return (
                <th
                  key={path}
                  className={className}
                  aria-sort={order && (order === "ASC" ? "ascending" : "descending")}
                >
                  {sorting && sortPaths(catalog, collection, path).length > 0 ? (
                    <button
                      type="button"
                      onClick={() =>
                        sorting.onSort({
                          field: order === "DESC" ? "" : path,
                          order: order === "ASC" ? "DESC" : "ASC",
                        })
                      }
                    >
                      {title}
                      {order && (order === "ASC" ? <ArrowUp /> : <ArrowDown />)}
                    </button>
                  ) : (
                    title
                  )}
                </th>
              );
            })}
            {buttonsOf && (
              <th className="row-buttons">
                <span className="unseen">Actions</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => {
            const ticked = ticks?.ids.includes(row.id) ?? false;
            const mark = markOf?.(row);
            const label =
              (row.cells && formatValue(columns[0]?.field, row.cells[0])) ||
              labelOf(catalog, collection, row.item);
            return (
              <tr key={row.id} data-mark={ticked ? "ticked" : mark} onClick={(event) => open(event, row.id)}>
                {ticks && (
                  <td className="tick">
                    <label>
                      <input
                        type="checkbox"
                        aria-label={`Select ${label}`}
                        checked={ticked}
                        onChange={() =>
                          ticks.onChange(
                            ticked ? ticks.ids.filter((id) => id !== row.id) : [...ticks.ids, row.id],
                          )
                        }
                      />
                    </label>
                  </td>
                )}
                {columns.map(({ path, field, className, names }, i) => {
                  const value = row.cells ? row.cells[i] : valueAt(row.item, path);
                  const isLink = i === 0 && !unlinked;
                  const content = <Value field={field} value={value} plain={isLink} />;
                  return (
                    <Cell key={path} className={className} field={field} value={value}>
                      {isLink ? (
                        <Link
                          className="row-link"
                          to={itemPath(collection.name, row.id)}
                          // A first name alone would not tell a screen reader where the link leads.
                          aria-label={names || isUnset(value) ? label : undefined}
                        >
                          {content}
                        </Link>
                      ) : (
                        content
                      )}
                    </Cell>
                  );
                })}
                {buttonsOf && (
                  <td className="row-buttons">
                    {mark && (
                      <span className={mark === "added" ? "tag good" : "tag warn"}>
                        {mark === "added" ? "To add" : "To remove"}
                      </span>
                    )}
                    {buttonsOf(row)}
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
