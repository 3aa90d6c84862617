import { collection, field, ref, refs } from "@backlot/core";
import { file } from "@backlot/files";
import { money } from "./fields.js";
import { openToStaff } from "./rights.js";

/** Kinds of music. */
export const genres = collection("genres", {
  name: field.string({ required: true, unique: true }),
  tracks: refs("tracks", { reverse: "genre", onDelete: "unlink", fill: false }),
}).rights(openToStaff);

/** The formats that tracks come in. */
export const mediaTypes = collection("media_types", {
  name: field.string({ required: true, unique: true }),
  tracks: refs("tracks", { reverse: "media_type", fill: false }),
}).rights(openToStaff);

/** Who made the albums. */
export const artists = collection("artists", {
  name: field.string({ required: true }),
  albums: refs("albums", { reverse: "artist" }),
}).rights(openToStaff);

/** Deleting an album deletes its tracks, unless one has been sold. */
export const albums = collection("albums", {
  title: field.string({ required: true }),
  artist: ref("artists", { required: true, reverse: "albums" }),
  cover: file({ mimeTypes: ["image/*"] }),
  tracks: refs("tracks", { reverse: "album", onDelete: "delete" }),
}).rights(openToStaff);

/** What the shop sells. */
export const tracks = collection("tracks", {
  name: field.string({ required: true }),
  album: ref("albums", { reverse: "tracks" }),
  media_type: ref("media_types", { required: true, reverse: "tracks" }),
  genre: ref("genres", { reverse: "tracks" }),
  composer: field.string(),
  milliseconds: field.int({ required: true, min: 0 }),
  bytes: field.int(),
  unit_price: money,
  playlists: refs("playlists", { reverse: "tracks", onDelete: "unlink", fill: false }),
  invoice_lines: refs("invoice_lines", { reverse: "track", fill: false }),
})
  .options({
    columns: ["name", "album", "genre", "composer", "milliseconds", "unit_price"],
    indexes: ["name"],
    searchIndex: true,
  })
  .rights(openToStaff);

/** Tracks in a chosen order. */
export const playlists = collection("playlists", {
  name: field.string({ required: true }),
  tracks: refs("tracks", { reverse: "playlists", onDelete: "unlink" }),
}).rights(openToStaff);
