import type { Exact } from "@backlot/schema/internal";
import { isAllowed } from "../content/type.js";
import { DEFAULT_STORE } from "../stores/named.js";
import { Shelf } from "../stores/shelf.js";
import { acceptanceOf, type BlobOptions, defineFileField, type FileField } from "./define.js";
import { arrivalOf } from "./input.js";
import { Upload } from "./upload.js";
import type { Handle } from "./value.js";

/** The options of `file`. */
export interface FileOptions extends BlobOptions {
  /** The name of the store that uploads arrive in; by default, `default`. */
  readonly workStore?: string;
  /** The name of the store that a file moves to when its item is saved. Without it, it stays in the work store. */
  readonly storageStore?: string;
}

/** A file whose bytes are kept in a store. It may have 2 GB, unless `maxSize` says otherwise. */
export function file<const O extends FileOptions = object>(options?: Exact<O, FileOptions>): FileField<O> {
  const given: FileOptions = options ?? {};
  const { workStore = DEFAULT_STORE, storageStore = workStore } = given;
  const acceptance = acceptanceOf("file", given, "2GB");
  // An action's input was judged by its own field, which may allow more than this one.
  const fits = ({ size, content_type }: Handle) =>
    size <= acceptance.maxSize && isAllowed(content_type, acceptance.mimeTypes ?? ["*/*"]);

  return defineFileField("file", given, ["workStore", "storageStore"], acceptance, {
    verify(app) {
      for (const name of [workStore, storageStore]) new Shelf(app, name);
    },
    async receive(arriving, place) {
      const upload = await Upload.receive(arriving, acceptance, workStore, place);
      return {
        value: upload,
        held: 0,
        settle: () => upload.moveTo(place.collection === null ? workStore : storageStore, place),
        discard: () => upload.discard(),
      };
    },
    async hold(value, place, outcome) {
      if (value instanceof Upload && value.isFreeFor(place) && fits(value)) return value;
      const upload = await Upload.receive(arrivalOf(value), acceptance, workStore, place);
      outcome.onCommit(() => upload.discard());
      outcome.onRollback(() => upload.discard());
      return upload;
    },
    async store(value, storing) {
      if (value instanceof Upload && value.isFreeFor(storing) && fits(value))
        return value.giveTo(storageStore, storing);
      const upload = await Upload.receive(arrivalOf(value), acceptance, storageStore, storing);
      storing.onRollback(() => upload.discard());
      return upload.giveTo(storageStore, storing);
    },
  });
}
