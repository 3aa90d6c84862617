import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { formatNumber } from "../format/numbers.js";

interface Props {
  page: number;
  perPage: number;
  total: number;
  onPage(page: number): void;
  children?: ReactNode;
}

/** Says which rows are shown, and turns the page. */
export function Pager({ page, perPage, total, onPage, children }: Props) {
  const last = Math.max(1, Math.ceil(total / perPage));
  const [from, to] = [(page - 1) * perPage + 1, page * perPage].map((row) =>
    formatNumber(Math.min(row, total)),
  );
  const turn = (label: string, Icon: LucideIcon, target: number) => {
    const idle = target === page || target < 1 || target > last;
    // A button that is really disabled would drop the keyboard's focus on the last page.
    return (
      <button
        type="button"
        className="button quiet icon"
        aria-label={label}
        aria-disabled={idle}
        onClick={() => idle || onPage(target)}
      >
        <Icon />
      </button>
    );
  };
  return (
    <div className="pager">
      <span role="status">{`${from}–${to} of ${formatNumber(total)}`}</span>
      {children}
      {last > 1 && (
        <span className="pager-buttons">
          {turn("First page", ChevronsLeft, 1)}
          {turn("Previous page", ChevronLeft, page - 1)}
          {turn("Next page", ChevronRight, page + 1)}
          {turn("Last page", ChevronsRight, last)}
        </span>
      )}
    </div>
  );
}
