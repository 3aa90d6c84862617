import { useQuery } from "@tanstack/react-query";
import { Lock } from "lucide-react";
import { Link } from "react-router";
import { type Page as ItemPage, itemPath, queryMany } from "../api/items.js";
import { Empty, Pending } from "../controls/notice.js";
import { formatAge, formatInstant } from "../format/dates.js";
import { formatNumber } from "../format/numbers.js";
import { useCatalog } from "../model/catalog.js";
import { fieldsToShow, labelOf } from "../model/labels.js";
import { sentence, singular, titleOf } from "../model/names.js";
import type { Collection } from "../model/types.js";
import { Page } from "../shell/page.js";
import { CreationChart } from "./creation-chart.js";

const RECENT = 8;

/** A collection's count and its latest changed items. */
type Summary = ItemPage & { collection: Collection };

/** Each collection with its count, a chart of what was created, and the latest changes. */
export function HomePage() {
  const catalog = useCatalog();
  const { collections } = catalog;
  const overview = useQuery({
    queryKey: ["home"],
    async queryFn() {
      const pages = await queryMany(
        collections.map((collection) => [
          collection.name,
          { _sort: "-_meta.mtime", _page: RECENT, _fields: fieldsToShow(catalog, collection, ["_meta"]) },
        ]),
      );
      return pages.map((page, i): Summary => ({ ...page, collection: collections[i] as Collection }));
    },
  });
  const largest = overview.data?.toSorted((a, b) => b.total - a.total)[0];

  return (
    <Page title="Home">
      {collections.length === 0 && (
        <Empty icon={Lock} title="There is nothing that you may see">
          <p>Ask an administrator for a role.</p>
        </Empty>
      )}
      <ul className="tiles">
        {collections.map((collection, i) => {
          const total = overview.data?.[i]?.total;
          return (
            <li key={collection.name}>
              <Link className="card" to={`/${collection.name}`}>
                <span>{titleOf(collection)}</span>{" "}
                <strong>{total === undefined ? "–" : formatNumber(total)}</strong>
              </Link>
            </li>
          );
        })}
      </ul>
      {!overview.data && <Pending query={overview} />}
      {overview.data && largest && (
        <div className="panels">
          <CreationChart first={largest.collection} />
          <RecentChanges summaries={overview.data} />
        </div>
      )}
    </Page>
  );
}

function RecentChanges({ summaries }: { summaries: Summary[] }) {
  const catalog = useCatalog();
  const changes = summaries
    .flatMap(({ collection, result }) =>
      result.flatMap((item) => (item._meta?.mtime ? [{ collection, item, ...item._meta }] : [])),
    )
    .sort((a, b) => b.mtime.localeCompare(a.mtime))
    .slice(0, RECENT);
  return (
    <section className="card panel">
      <header>
        <h2>Recent changes</h2>
      </header>
      {changes.length === 0 && <p className="muted">Nothing yet. Open a collection to add its first item.</p>}
      <ul className="recent">
        {changes.map(({ collection, item, mtime, version, modified_by }) => (
          <li key={`${collection.name}/${item._id}`}>
            <Link to={itemPath(collection.name, item._id)}>
              <span>
                <strong>{labelOf(catalog, collection, item)}</strong>
                <small>
                  {sentence(singular(collection))} {version > 1 ? "changed" : "created"}
                  {modified_by?.login && ` by ${modified_by.login}`}
                </small>
              </span>
              <time dateTime={mtime} title={formatInstant(mtime)}>
                {formatAge(mtime)}
              </time>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
