import { File as FileIcon, Undo2, X } from "lucide-react";
import { useEffect, useState } from "react";
import { appPath, settings } from "../../api/settings.js";
import { DropZone } from "../../controls/drop-zone.js";
import { formatSize } from "../../format/numbers.js";
import { sentence } from "../../model/names.js";
import { isValues, join, valueAt } from "../../model/paths.js";
import type { Field, StoredFile } from "../../model/types.js";
import { type InputProps, useFormScope } from "../form-context.js";

const PREVIEWED = /^image\/(png|jpeg|gif|webp|avif)$/;

/** A file: what it holds now, and a place to drop another. It is uploaded when the form is saved. */
export function FileInput({ field, value, onChange, control, path }: InputProps & { path: string }) {
  const { draft } = useFormScope();
  const file = value as File | StoredFile | null | undefined;
  const before = valueAt(draft.base, path);
  const undoes = Boolean(before) && file !== before;

  function take(picked: File): void {
    if (!field.max_size || picked.size <= field.max_size) onChange(picked);
    else
      draft.flag(
        path,
        `${picked.name} is ${formatSize(picked.size)}; the limit is ${formatSize(field.max_size)}`,
        value,
      );
  }

  return (
    <>
      {file && (
        <div className="file-row">
          <FileCard file={file} path={path} />
          <button
            type="button"
            className="button quiet icon"
            aria-label={`Remove ${file instanceof File ? file.name : file.filename}`}
            onClick={() => onChange(null)}
          >
            <X />
          </button>
        </div>
      )}
      <DropZone {...control} accept={field.mime_types?.join(",")} onFile={take}>
        {file ? "Drop or choose another file" : "Drop a file here, or choose one"}
        <small>{sentence(limitsOf(field))}</small>
      </DropZone>
      {undoes && draft.changed.includes(path) && (
        <button type="button" className="link" onClick={() => onChange(before)}>
          <Undo2 /> Keep the saved file
        </button>
      )}
    </>
  );
}

function limitsOf({ mime_types, max_size }: Field): string {
  const types = mime_types?.map((type) =>
    type.endsWith("/*") ? `Any ${type.slice(0, -2)}` : type.replace(/.*\//, "").toUpperCase(),
  );
  return [types?.join(", "), max_size && `up to ${formatSize(max_size)}`].filter(Boolean).join(" · ");
}

/** A file's preview, name and size. A stored one can be downloaded. */
export function FileCard({ file, path }: { file: File | StoredFile; path: string }) {
  const { stored, draft } = useFormScope();
  const [localUrl, setLocalUrl] = useState<string>();
  const [broken, setBroken] = useState<string>();
  useEffect(() => {
    if (!(file instanceof File)) return;
    const url = URL.createObjectURL(file);
    setLocalUrl(url);
    return () => URL.revokeObjectURL(url);
  }, [file]);

  const isLocal = file instanceof File;
  // A file that has been moved within a list is still served from its old place. The query tells it from
  // the file that it replaced, which the browser would otherwise go on showing.
  const storedUrl =
    !isLocal && stored
      ? `${settings.prefix}${appPath(stored.collection, stored.id, pathOf(file, draft.base) ?? path)}?_v=${encodeURIComponent(file.file_id)}`
      : undefined;
  const url = isLocal ? localUrl : storedUrl;
  const name = isLocal ? file.name : file.filename;
  return (
    <div className="file">
      {url && url !== broken && PREVIEWED.test(isLocal ? file.type : file.content_type) ? (
        <img src={url} alt={`Preview of ${name}`} onError={() => setBroken(url)} />
      ) : (
        <FileIcon />
      )}
      <span>
        {storedUrl ? (
          <a className="reference" href={storedUrl} download>
            {name}
          </a>
        ) : (
          name
        )}
        <small>
          {formatSize(file.size)}
          {isLocal && " · not saved yet"}
        </small>
      </span>
    </div>
  );
}

function pathOf(file: StoredFile, within: unknown, path = ""): string | undefined {
  if (within === file) return path;
  if (!isValues(within) && !Array.isArray(within)) return undefined;
  return Object.entries(within)
    .map(([key, part]) => pathOf(file, part, join(path, key)))
    .find((found) => found !== undefined);
}
