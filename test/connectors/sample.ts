import { backoffice, collection, field, ref, refs } from "@backlot/core";

const users = collection(
  "users",
  {
    name: field.string(),
    surname: field.string(),
    male: field.bool(),
    site: ref("sites", { reverse: "users" }),
    visits: refs("sites", { reverse: "visitors", onDelete: "unlink" }),
    mentor: ref("users", { onTargetDelete: "unlink" }),
  },
  { history: true },
);

const sites = collection("sites", {
  name: field.string({ unique: true }),
  address: field.string(),
  users: refs("users", { reverse: "site", onDelete: "unlink" }),
  visitors: refs("users", { reverse: "visits", onDelete: "unlink" }),
});

/** The model of backo's sample store, with a many-to-many and a one-way reference added. */
export const company = backoffice("company", [users, sites]);
