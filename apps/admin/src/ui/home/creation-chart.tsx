import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { queryMany } from "../api/items.js";
import { Pending } from "../controls/notice.js";
import { formatNumber } from "../format/numbers.js";
import { useCatalog } from "../model/catalog.js";
import { counted, titleOf } from "../model/names.js";
import type { Collection } from "../model/types.js";
import { axisTop, periodsOf, SPANS } from "./periods.js";

/** How many items of a collection were created on each day or in each month. */
export function CreationChart({ first }: { first: Collection }) {
  const catalog = useCatalog();
  const [name, setName] = useState(first.name);
  const [span, setSpan] = useState<keyof typeof SPANS>("days");
  const chart = useQuery({
    queryKey: ["chart", name, span],
    async queryFn() {
      const periods = periodsOf(span, new Date());
      const pages = await queryMany(
        periods.map(({ from, until }) => [
          name,
          { "_meta.ctime.$gte": from.toJSON(), "_meta.ctime.$lt": until.toJSON(), _page: 1, _fields: "_id" },
        ]),
      );
      return periods.map(({ label }, i) => ({ label, count: pages[i]?.total ?? 0 }));
    },
    placeholderData: keepPreviousData,
  });
  const bars = chart.data ?? [];
  const top = axisTop(Math.max(0, ...bars.map(({ count }) => count)));
  const sum = bars.reduce((total, { count }) => total + count, 0);
  const spoken = bars.filter(({ count }) => count > 0).map(({ label, count }) => `${label}: ${count}`);

  return (
    <section className="card panel">
      <header>
        <h2>Created over time</h2>
        <select
          aria-label="Collection to chart"
          value={name}
          onChange={({ target }) => setName(target.value)}
        >
          {catalog.collections.map((collection) => (
            <option key={collection.name} value={collection.name}>
              {titleOf(collection)}
            </option>
          ))}
        </select>
        <fieldset className="segmented" aria-label="Span">
          {(["days", "months"] as const).map((option) => (
            <button key={option} type="button" aria-pressed={option === span} onClick={() => setSpan(option)}>
              {SPANS[option]}
            </button>
          ))}
        </fieldset>
      </header>
      {!chart.data && <Pending query={chart} />}
      {chart.data && (
        <>
          <p className="muted">
            {counted(sum, catalog.get(name))} in the last {SPANS[span]}
          </p>
          <div className="chart" role="img" aria-label={spoken.join("; ") || "None were created"}>
            <div className="chart-scale">
              {[top, top / 2, 0].map((mark) => (
                <span key={mark}>{formatNumber(mark)}</span>
              ))}
            </div>
            <div className="chart-bars">
              {bars.map(({ label, count }) => (
                <div key={label} title={`${label}: ${formatNumber(count)}`}>
                  {count > 0 && <div style={{ height: `${(count / top) * 100}%` }} />}
                </div>
              ))}
            </div>
            <div className="chart-dates">
              {[bars[0], bars[Math.floor(bars.length / 2)], bars.at(-1)].map((bar) => (
                <span key={bar?.label}>{bar?.label}</span>
              ))}
            </div>
          </div>
        </>
      )}
    </section>
  );
}
