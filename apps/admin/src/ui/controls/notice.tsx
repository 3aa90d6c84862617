import { CircleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { sentence } from "../model/names.js";

/** Says what went wrong, if anything did. */
export function ErrorNotice({ error, children }: { error?: Error | null; children?: ReactNode }) {
  if (!error) return null;
  return (
    <div className="notice bad" role="alert">
      <CircleAlert />
      <p>{sentence(error.message)}</p>
      {children}
    </div>
  );
}

/** Fills the place of content that is not there, and says what to do next. */
export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}) {
  return (
    <div className="empty">
      <Icon />
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** Stands in for a query's answer while it loads, or when it has failed. */
export function Pending({ query }: { query: { error: Error | null; refetch(): unknown } }) {
  if (!query.error)
    return (
      <p className="loading" role="status">
        Loading…
      </p>
    );
  return (
    <ErrorNotice error={query.error}>
      <button type="button" className="button" onClick={() => query.refetch()}>
        Try again
      </button>
    </ErrorNotice>
  );
}
