import { CircleAlert, SearchX } from "lucide-react";
import { Link, useRouteError } from "react-router";
import { Empty } from "../controls/notice.js";
import type { Collection } from "../model/types.js";
import { Page } from "./page.js";

/** The screen for an address that leads to nothing the user may see. */
export function NotFound({ parent }: { parent?: Collection }) {
  return (
    <Page title="Not found" parent={parent}>
      <Empty icon={SearchX} title="There is nothing at this address">
        <p>It may have been deleted, or you may not have the right to see it.</p>
        <Link className="button" to={`/${parent?.name ?? ""}`}>
          {parent ? "Back to the list" : "Go home"}
        </Link>
      </Empty>
    </Page>
  );
}

/** The screen for a fault in the UI itself. */
export function Crashed() {
  const error = useRouteError();
  return (
    <Page title="Something went wrong">
      <Empty icon={CircleAlert} title="This screen could not be shown">
        <p>{error instanceof Error ? error.message : String(error)}</p>
        <button type="button" className="button" onClick={() => location.reload()}>
          Reload
        </button>
      </Empty>
    </Page>
  );
}
