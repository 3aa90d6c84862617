import { autoUpdate, flip, offset, size, useFloating } from "@floating-ui/react-dom";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useCombobox } from "downshift";
import { ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import { queryItems } from "../../api/items.js";
import { useDebounced } from "../../controls/use-debounced.js";
import { useCatalog } from "../../model/catalog.js";
import { isText } from "../../model/fields.js";
import { fieldsToShow, labelOf, labelPaths } from "../../model/labels.js";
import { plural, titleOf } from "../../model/names.js";
import { isUnset, valueAt } from "../../model/paths.js";
import { allOf, searchFor } from "../../model/search.js";
import type { Collection, Item } from "../../model/types.js";
import { Value } from "../../values/value.js";
import type { InputProps } from "../form-context.js";

interface Props {
  collection: Collection;
  /** What the box shows while nothing is being typed. */
  text: string;
  placeholder: string;
  control: InputProps["control"] & { "aria-label"?: string };
  /** What the offered items must also meet. */
  conditions?: object[];
  onPick(item: Item): void;
  /** The user emptied the box. */
  onClear?(): void;
  /** Buttons at the end of the box. */
  children?: ReactNode;
}

const OFFERED = 20;

const sameWidth = size({
  padding: 8,
  apply({ rects, availableHeight, elements }) {
    elements.floating.style.width = `${rects.reference.width}px`;
    elements.floating.style.maxHeight = `${Math.min(availableHeight, 320)}px`;
  },
});

/** Finds an item by searching on the server, so the size of its collection does not matter. */
export function Picker({
  collection,
  text,
  placeholder,
  control,
  conditions = [],
  onPick,
  onClear,
  children,
}: Props) {
  const catalog = useCatalog();
  const [typed, setTyped] = useState<string>();
  const [open, setOpen] = useState(false);
  const words = useDebounced(typed ?? "");
  const labels = labelPaths(catalog, collection);
  // One more column tells items of the same name apart.
  const detail = catalog.columnsOf(collection).find((path) => {
    const field = catalog.fieldAt(collection, path);
    const inLabel = labels.some((label) => label === path || label.startsWith(`${path}.`));
    return field && !inLabel && path !== "_id" && (field.type === "ref" || isText(field));
  });
  const found = useQuery({
    queryKey: ["picker", collection.name, words, conditions],
    queryFn() {
      const search = searchFor(catalog, collection, words);
      return queryItems(collection.name, {
        _q: search._q,
        _filter: allOf([...search.conditions, ...conditions]),
        _fields: fieldsToShow(catalog, collection, detail ? [detail] : []),
        _sort: labels.filter((path) => catalog.isSingle(collection, path)).join(",") || undefined,
        _page: OFFERED + 1,
        _total: false,
      });
    },
    enabled: open,
    placeholderData: keepPreviousData,
  });
  const items = found.data?.result.slice(0, OFFERED) ?? [];
  const current = words === (typed ?? "") && !found.isPlaceholderData && !found.isPending;

  const { getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox<Item>({
    items,
    isOpen: open,
    inputId: control.id,
    inputValue: typed ?? text,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: () => "",
    // Only a click or Enter picks, and Enter not from the results of an earlier search.
    stateReducer(state, { type, changes }) {
      const { InputBlur, InputChange, InputKeyDownEnter } = useCombobox.stateChangeTypes;
      if (type === InputKeyDownEnter && !current) return state;
      // An emptied box asks for nothing, so Enter must not fill it with the first item.
      if (type === InputChange && !changes.inputValue) return { ...changes, highlightedIndex: -1 };
      return type === InputBlur ? { ...changes, selectedItem: null } : changes;
    },
    onIsOpenChange({ isOpen }) {
      setOpen(isOpen);
      if (!isOpen) setTyped(undefined);
    },
    onSelectedItemChange: ({ selectedItem }) => selectedItem && onPick(selectedItem),
  });
  const { refs, floatingStyles } = useFloating({
    placement: "bottom-start",
    strategy: "fixed",
    middleware: [offset(4), flip({ padding: 8 }), sameWidth],
    whileElementsMounted: open ? autoUpdate : undefined,
  });

  function status(): string | undefined {
    if (found.error) return found.error.message;
    if (items.length === 0) return current ? `No ${plural(collection)} found` : "Searching…";
    return (found.data?.result.length ?? 0) > OFFERED ? "Type to find others" : undefined;
  }

  return (
    <div className="picker" ref={refs.setReference}>
      <input
        {...getInputProps({
          ...control,
          placeholder,
          onFocus: ({ currentTarget }) => currentTarget.select(),
          onChange({ currentTarget: { value } }) {
            setTyped(value);
            if (!value) onClear?.();
          },
          onKeyDown(event) {
            // Downshift would swallow the Escape that is meant for a dialog around a closed picker.
            if (event.key === "Escape" && !open)
              Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
          },
        })}
        aria-labelledby={undefined}
      />
      <span className="picker-end">{children || <ChevronDown />}</span>
      <div className="options" ref={refs.setFloating} style={floatingStyles} hidden={!open}>
        <ul {...getMenuProps({ "aria-label": titleOf(collection) })}>
          {open &&
            items.map((item, index) => (
              // biome-ignore lint/a11y/useAriaPropsSupportedByRole: downshift gives it the role option
              <li
                key={item._id}
                {...getItemProps({ item, index })}
                aria-selected={index === highlightedIndex}
              >
                <span>{labelOf(catalog, collection, item)}</span>
                {detail && !isUnset(valueAt(item, detail)) && (
                  <small>
                    <Value field={catalog.fieldAt(collection, detail)} value={valueAt(item, detail)} plain />
                  </small>
                )}
              </li>
            ))}
        </ul>
        {open && status() && <p role="status">{status()}</p>}
      </div>
    </div>
  );
}
