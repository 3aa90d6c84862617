import { ArrowUpRight, X } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import { itemPath } from "../../api/items.js";
import { useCatalog } from "../../model/catalog.js";
import { plural } from "../../model/names.js";
import type { Item } from "../../model/types.js";
import { useLabel } from "../../values/reference-label.js";
import type { InputProps } from "../form-context.js";
import { Picker } from "./picker.js";

/** A single reference. */
export function ReferenceInput({ field, value, onChange, control }: InputProps) {
  const target = useCatalog().find(field.collection);
  const id = typeof value === "string" ? value : null;
  // The item that was just picked brings its label along.
  const [picked, setPicked] = useState<Item>();
  const { label, found } = useLabel(field.collection, picked?._id === id ? picked : id);
  if (!target) return <input {...control} readOnly value={label} />;
  return (
    <Picker
      collection={target}
      text={label}
      placeholder={`Search ${plural(target)}`}
      control={control}
      onPick={(item) => {
        setPicked(item);
        onChange(item._id);
      }}
      onClear={() => onChange(null)}
    >
      {id && (
        <>
          {!field.required && (
            <button
              type="button"
              className="button quiet icon"
              aria-label={`Clear ${label}`}
              onClick={() => onChange(null)}
            >
              <X />
            </button>
          )}
          {found && (
            <Link className="button quiet icon" aria-label={`Open ${label}`} to={itemPath(target.name, id)}>
              <ArrowUpRight />
            </Link>
          )}
        </>
      )}
    </Picker>
  );
}
