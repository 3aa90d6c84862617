import { useQuery } from "@tanstack/react-query";
import { hasStatus } from "../api/api-error.js";
import { request } from "../api/request.js";
import { appPath } from "../api/settings.js";
import { Pending } from "../controls/notice.js";
import { describe } from "../form/use-live-fields.js";
import { sentence, singular } from "../model/names.js";
import type { Collection, Item } from "../model/types.js";
import { NotFound } from "../shell/dead-ends.js";
import { Page } from "../shell/page.js";
import { ItemEditor } from "./item-editor.js";

/** The screen of a stored item. It loads the item, and what this user may do with it. */
export function ItemPage({ collection, id }: { collection: Collection; id: string }) {
  const loaded = useQuery({
    queryKey: ["item", collection.name, id],
    queryFn: () =>
      Promise.all([
        request<Item>("GET", appPath(collection.name, id)),
        describe(collection.name, { _id: id }),
      ]),
    // A form never starts from a remembered item.
    gcTime: 0,
  });
  // Once it is shown it stays, even if a later read fails: it may hold edits.
  if (loaded.data) return <ItemEditor item={loaded.data[0]} collection={loaded.data[1]} />;
  if (hasStatus(loaded.error, 404)) return <NotFound parent={collection} />;
  return (
    <Page title={sentence(singular(collection))} parent={collection}>
      <Pending query={loaded} />
    </Page>
  );
}
