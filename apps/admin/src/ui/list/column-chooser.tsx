import { Columns3 } from "lucide-react";
import { useStore } from "ra-core";
import { Popover } from "../controls/popover.js";
import { useCatalog } from "../model/catalog.js";
import type { Collection } from "../model/types.js";

/** The columns of a list, which this browser remembers for the user. Those that the model has lost are dropped. */
export function useColumns(collection: Collection) {
  const catalog = useCatalog();
  const [chosen, choose] = useStore<string[] | null>(`${collection.name}.columns`, null);
  const columns = chosen?.filter((path) => catalog.fieldAt(collection, path)) ?? [];
  const given = catalog.columnsOf(collection);
  // A lone column of names would leave the table all but empty.
  const filler = given.length === 1 && catalog.fieldAt(collection, "_meta.mtime") ? ["_meta.mtime"] : [];
  return [columns.length > 0 ? columns : [...new Set([...given, ...filler])], choose] as const;
}

/** Shows and hides columns. A new one goes last, so ticking them also orders them. */
export function ColumnChooser({ collection }: { collection: Collection }) {
  const catalog = useCatalog();
  const [columns, choose] = useColumns(collection);
  return (
    <Popover
      button={
        <>
          <Columns3 /> Columns
        </>
      }
    >
      {() => (
        <div className="menu">
          {catalog.pathsOf(collection).map((path) => (
            <label key={path} className="check">
              <input
                type="checkbox"
                checked={columns.includes(path)}
                disabled={columns.length === 1 && columns[0] === path}
                onChange={({ target }) =>
                  choose(target.checked ? [...columns, path] : columns.filter((one) => one !== path))
                }
              />
              {catalog.titleOf(collection, path)}
            </label>
          ))}
          <hr />
          <button type="button" onClick={() => choose([])}>
            Reset columns
          </button>
        </div>
      )}
    </Popover>
  );
}
