import { backoffice } from "@backlot/core";
import { books } from "./books.js";
import { users } from "./users.js";

/** A lending library: computed fields, a nested reference, actions, a selection and files. */
export const library = backoffice("library", [books, users]);
