import { Plus, Trash2, Undo2, X } from "lucide-react";
import { useId, useState } from "react";
import { Link } from "react-router";
import { rowOf } from "../../api/data-provider.js";
import { Pending } from "../../controls/notice.js";
import { Pager } from "../../controls/pager.js";
import { SearchBox } from "../../controls/search-box.js";
import { CreateDialog } from "../../item/create-dialog.js";
import { DeleteDialog } from "../../item/delete-dialog.js";
import { ItemTable } from "../../list/item-table.js";
import { filteredListPath } from "../../list/list-query.js";
import { useCatalog } from "../../model/catalog.js";
import { labelOf } from "../../model/labels.js";
import { singular } from "../../model/names.js";
import { dotted, valueAt } from "../../model/paths.js";
import type { Collection, Item } from "../../model/types.js";
import { LinkEdits } from "../draft-values.js";
import { FieldGroup } from "../field-group.js";
import { type GroupProps, useFormScope } from "../form-context.js";
import { isEditable } from "../visibility.js";
import { Picker } from "./picker.js";
import { MEMBERS_PER_PAGE, useMembers } from "./use-members.js";

/** A reference list, as a paged table of its items. Links that are added or removed are saved with the form. */
export function ReferenceListInput(props: GroupProps) {
  const target = useCatalog().find(props.field.collection);
  return target ? <MemberTable {...props} target={target} /> : null;
}

function MemberTable({ target, ...props }: GroupProps & { target: Collection }) {
  const { field, path, label } = props;
  const catalog = useCatalog();
  const scope = useFormScope();
  const { draft, stored } = scope;
  const pickerId = useId();
  const [{ words, page }, setPlace] = useState({ words: "", page: 1 });
  const [creating, setCreating] = useState(false);
  const [deleting, setDeleting] = useState<Item>();

  const value = valueAt(draft.values, path);
  const { add, remove } = value instanceof LinkEdits ? value : new LinkEdits([], []);
  const edit = (add: string[], remove: string[]) =>
    draft.set(path, add.length + remove.length > 0 ? new LinkEdits(add, remove) : valueAt(draft.base, path));
  const without = (ids: string[], { _id }: Item) => ids.filter((id) => id !== _id);

  const reverse = dotted(field.reverse ?? "");
  const back = catalog.fieldAt(target, reverse);
  const others = catalog.columnsOf(target).filter((column) => column !== reverse);
  const columns = others.length > 0 ? others.slice(0, 5) : ["_id"];
  const { members, linked, joining } = useMembers({ field, path, target, columns, words, page, added: add });
  const total = members.data?.total ?? 0;
  const lastPage = Math.max(1, Math.ceil(total / MEMBERS_PER_PAGE));
  if (page > lastPage && !members.isFetching) setPlace({ words, page: lastPage });

  // A one-to-many link is changed under the rights of the item that holds it.
  const holdsLink = back?.type === "ref";
  const mayLink = holdsLink ? target.rights.modify !== false && back.rights.modify !== false : true;
  const editable = isEditable(scope, field, path) && mayLink;
  // An item that must have an owner cannot be unlinked, only moved or deleted.
  const owned = holdsLink && back.required;
  const rows = [...joining, ...(members.data?.result ?? []).filter(({ _id }) => !add.includes(_id))];
  const noun = singular(target);

  function rowButton(item: Item) {
    const button = (verb: string, Icon: typeof X, run: () => void) => (
      <button
        type="button"
        className="button quiet icon"
        aria-label={`${verb} ${labelOf(catalog, target, item)}`}
        title={verb}
        onClick={run}
      >
        <Icon />
      </button>
    );
    if (add.includes(item._id)) return button("Do not add", Undo2, () => edit(without(add, item), remove));
    if (remove.includes(item._id)) return button("Keep", Undo2, () => edit(add, without(remove, item)));
    if (owned) return target.rights.delete !== false && button("Delete", Trash2, () => setDeleting(item));
    return editable && button("Remove", X, () => edit(add, [...remove, item._id]));
  }

  return (
    <FieldGroup {...props} className="section related" whole>
      <div className="toolbar">
        {(words || total > MEMBERS_PER_PAGE) && (
          <SearchBox
            label={`Search ${label.toLowerCase()}`}
            value={words}
            onSearch={(words) => setPlace({ words, page: 1 })}
          />
        )}
        {editable && (
          <Picker
            collection={target}
            text=""
            placeholder={owned ? `Move an existing ${noun} here` : `Add an existing ${noun}`}
            control={{ id: pickerId, "aria-label": `Add to ${label.toLowerCase()}` }}
            conditions={[
              ...(linked ? [{ $not: linked }] : []),
              ...(add.length > 0 ? [{ _id: { $nin: add } }] : []),
            ]}
            onPick={(item) => edit([...add, item._id], without(remove, item))}
          />
        )}
        {linked && target.rights.create !== false && (
          <button type="button" className="button" onClick={() => setCreating(true)}>
            <Plus /> New {noun}
          </button>
        )}
      </div>
      {(members.isPending || members.error) && <Pending query={members} />}
      {members.data && rows.length === 0 && (
        <p className="hint">{words ? "Nothing matches." : "None yet."}</p>
      )}
      {rows.length > 0 && (
        <div className="framed">
          <ItemTable
            name={label}
            collection={target}
            columns={columns}
            rows={rows.map(rowOf)}
            markOf={({ id }) => (add.includes(id) ? "added" : remove.includes(id) ? "removed" : undefined)}
            buttonsOf={({ item }) => rowButton(item)}
          />
          {total > 0 && (
            <Pager
              page={page}
              perPage={MEMBERS_PER_PAGE}
              total={total}
              onPage={(page) => setPlace({ words, page })}
            >
              {linked && stored && (
                <Link className="link" to={filteredListPath(target, reverse, stored.id)}>
                  Open as a list
                </Link>
              )}
            </Pager>
          )}
        </div>
      )}
      {creating && stored && (
        <CreateDialog
          collection={target}
          link={{ path: reverse, value: holdsLink ? stored.id : [stored.id] }}
          onClose={() => setCreating(false)}
        />
      )}
      {deleting && (
        <DeleteDialog collection={target} items={[deleting]} onClose={() => setDeleting(undefined)} />
      )}
    </FieldGroup>
  );
}
