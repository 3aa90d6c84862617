import { password } from "@backlot/auth";
import { collection, field, ref, refs } from "@backlot/core";
import { address } from "./fields.js";
import { admin, adminWrites, openToStaff } from "./rights.js";

/** Who works at the shop. */
export const employees = collection("employees", {
  first_name: field.string({ required: true }),
  last_name: field.string({ required: true }),
  title: field.string(),
  reports_to: ref("employees", { reverse: "reports" }),
  reports: refs("employees", { reverse: "reports_to", onDelete: "unlink" }),
  birth_date: field.date({ rights: { read: admin } }),
  hire_date: field.date(),
  address,
  phone: field.string(),
  fax: field.string(),
  email: field.email(),
  customers: refs("customers", { reverse: "support_rep", onDelete: "unlink" }),
  user: ref("users", { reverse: "employee" }),
})
  .options({
    search: ["first_name", "last_name", "title", "email"],
    columns: ["first_name", "last_name", "title", "reports_to", "hire_date", "email"],
  })
  .rights(openToStaff);

/** Who may sign in. */
export const users = collection("users", {
  login: field.string({ required: true, unique: true }),
  password: password({ rights: { modify: admin } }),
  roles: field.list(field.string({ enum: ["ADMIN", "SALES"] }), { unique: true, rights: { modify: admin } }),
  employee: ref("employees", { reverse: "user" }),
})
  .options({ columns: ["login", "roles", "employee"] })
  .rights({ read: (user) => admin(user) || { _id: user._id }, ...adminWrites });
