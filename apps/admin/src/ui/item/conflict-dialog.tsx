import { useState } from "react";
import { Dialog } from "../controls/dialog.js";
import { changedPaths, LinkEdits } from "../form/draft-values.js";
import type { Draft } from "../form/use-draft.js";
import { formatInstant } from "../format/dates.js";
import { useCatalog } from "../model/catalog.js";
import { same, valueAt } from "../model/paths.js";
import type { Collection, Item, Values } from "../model/types.js";
import { Value } from "../values/value.js";

interface Props {
  collection: Collection;
  draft: Draft;
  /** The paths that the user changed. */
  changed: string[];
  theirs: Item;
  /** Called with the paths at which the user's value is to be saved, or with nothing to go back to the form. */
  onResolve(kept?: string[]): void;
}

/** Shows what someone else saved first. Where both changed a field, the user chooses; all else is kept from both. */
export function ConflictDialog({ collection, draft, changed, theirs, onResolve }: Props) {
  const catalog = useCatalog();
  const [yielded, setYielded] = useState<string[]>([]);
  const changedByThem = changedPaths(collection.item, draft.base, theirs);
  const clashes = changed.filter((path) => {
    const mine = valueAt(draft.values, path);
    // Additions to a reference list and removals from it apply to whatever it holds.
    return changedByThem.includes(path) && !(mine instanceof LinkEdits) && !same(mine, valueAt(theirs, path));
  });
  const others = changedByThem.filter((path) => !clashes.includes(path));
  const show = (values: Values, path: string) => (
    <Value
      field={catalog.fieldAt(collection, path)}
      value={valueAt(values, path)}
      plain
      whole={clashes.includes(path)}
    />
  );
  const option = (path: string, title: string, values: Values) => (
    <label className="check option">
      <input
        type="radio"
        name={path}
        checked={yielded.includes(path) === (values === theirs)}
        onChange={() =>
          setYielded(values === theirs ? [...yielded, path] : yielded.filter((one) => one !== path))
        }
      />
      <span>
        <small>{title}</small> {show(values, path)}
      </span>
    </label>
  );

  return (
    <Dialog
      title="Someone else saved first"
      wide
      cancelLabel="Back to the form"
      onClose={() => onResolve()}
      submit={{ label: "Save", run: () => onResolve(changed.filter((path) => !yielded.includes(path))) }}
    >
      <p>
        {theirs._meta?.modified_by?.login ?? "Someone"} changed this item
        {theirs._meta && ` on ${formatInstant(theirs._meta.mtime)}`}, while you were editing it.{" "}
        {clashes.length > 0
          ? "Choose which value to keep. Your other edits are saved too."
          : "None of it clashes with your edits, so saving keeps both."}
      </p>
      {clashes.map((path) => (
        <fieldset key={path} className="field clash">
          <legend>{catalog.titleOf(collection, path)}</legend>
          {option(path, "Theirs", theirs)}
          {option(path, "Yours", draft.values)}
        </fieldset>
      ))}
      {others.length > 0 && (
        <div>
          <h3>Their changes that are kept</h3>
          <dl className="changes">
            {others.map((path) => (
              <div key={path}>
                <dt>{catalog.titleOf(collection, path)}</dt>
                <dd>
                  <del>{show(draft.base, path)}</del> <ins>{show(theirs, path)}</ins>
                </dd>
              </div>
            ))}
          </dl>
        </div>
      )}
    </Dialog>
  );
}
