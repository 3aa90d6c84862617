import { useGetManyAggregate } from "ra-core";
import { Link } from "react-router";
import type { Row } from "../api/data-provider.js";
import { itemPath } from "../api/items.js";
import { useCatalog } from "../model/catalog.js";
import { labelOf } from "../model/labels.js";
import type { Item } from "../model/types.js";

/** The label of an item. All the ids that one screen asks of a collection are looked up in one request. */
export function useLabel(collectionName: string | undefined, target: string | Item | null) {
  const catalog = useCatalog();
  const collection = catalog.find(collectionName);
  const id = typeof target === "string" ? target : undefined;
  const enabled = collection !== undefined && id !== undefined;
  const { data, isPending } = useGetManyAggregate<Row>(
    collectionName ?? "",
    { ids: [id ?? ""] },
    { enabled },
  );
  const item = typeof target === "string" ? data?.find((row) => row.id === id)?.item : target;
  if (collection && item) return { label: labelOf(catalog, collection, item), found: true };
  if (target === null) return { label: "", found: false };
  return { label: enabled && isPending ? "…" : "Not available", found: false };
}

interface Props {
  collection: string | undefined;
  /** An id, or the item itself when the query expanded it. */
  target: string | Item;
  plain?: boolean;
}

/** A reference, as a link that bears its target's label. */
export function ReferenceLabel({ collection = "", target, plain }: Props) {
  const { label, found } = useLabel(collection, target);
  if (!found) return <span className="muted">{label}</span>;
  if (plain) return label;
  return (
    <Link className="reference" to={itemPath(collection, typeof target === "string" ? target : target._id)}>
      {label}
    </Link>
  );
}
