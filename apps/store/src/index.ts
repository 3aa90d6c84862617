import { backoffice } from "@backlot/core";
import { albums, artists, genres, mediaTypes, playlists, tracks } from "./catalogue.js";
import { employees, users } from "./people.js";
import { customers, invoiceLines, invoices } from "./sales.js";

/** A music shop: every kind of reference and delete strategy, and rights that run in SQL. */
export const store = backoffice("store", [
  genres,
  mediaTypes,
  artists,
  albums,
  tracks,
  playlists,
  employees,
  customers,
  invoices,
  invoiceLines,
  users,
]);
