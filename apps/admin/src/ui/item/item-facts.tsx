import { formatInstant } from "../format/dates.js";
import type { Author, Item } from "../model/types.js";

/** When an item was created and last changed, and by whom. */
export function ItemFacts({ item: { _id, _meta } }: { item: Item }) {
  const stamp = (title: string, at: string, by: Author) => (
    <div>
      <dt>{title}</dt>
      <dd>
        <time dateTime={at}>{formatInstant(at)}</time>
        {by?.login && <small>by {by.login}</small>}
      </dd>
    </div>
  );
  return (
    <dl className="facts">
      {_meta && stamp("Created", _meta.ctime, _meta.created_by)}
      {_meta && stamp("Modified", _meta.mtime, _meta.modified_by)}
      {_meta && (
        <div>
          <dt>Version</dt>
          <dd>{_meta.version}</dd>
        </div>
      )}
      <div>
        <dt>ID</dt>
        <dd className="code">{_id}</dd>
      </div>
    </dl>
  );
}
