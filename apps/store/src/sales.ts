import { collection, field, ref, refs } from "@backlot/core";
import { address, money } from "./fields.js";
import { adminOrOwnSales, adminWrites } from "./rights.js";

const ownCustomers = adminOrOwnSales("support_rep.user");

/** Who buys. A `SALES` user sees and changes only those whom they look after. */
export const customers = collection("customers", {
  first_name: field.string({ required: true }),
  last_name: field.string({ required: true }),
  company: field.string(),
  address,
  phone: field.string(),
  fax: field.string(),
  email: field.email({ required: true, unique: true }),
  support_rep: ref("employees", { reverse: "customers" }),
  invoices: refs("invoices", { reverse: "customer" }),
})
  .options({
    history: true,
    search: ["first_name", "last_name", "company", "email"],
    columns: [
      "first_name",
      "last_name",
      "company",
      "address.city",
      "address.country",
      "email",
      "support_rep",
    ],
  })
  .rights({ ...adminWrites, read: ownCustomers, modify: ownCustomers });

/** What was sold. Deleting one deletes its lines. */
export const invoices = collection("invoices", {
  customer: ref("customers", { required: true, reverse: "invoices" }),
  date: field.datetime({ required: true }),
  billing: address,
  total: money,
  lines: refs("invoice_lines", { reverse: "invoice", onDelete: "delete" }),
})
  .options({
    history: true,
    labelField: ["date", "total"],
    search: ["customer.first_name", "customer.last_name", "customer.company", "customer.email"],
    columns: ["date", "customer", "billing.city", "billing.country", "total"],
  })
  .rights({ ...adminWrites, read: adminOrOwnSales("customer.support_rep.user") });

/** One track on one invoice. */
export const invoiceLines = collection("invoice_lines", {
  invoice: ref("invoices", { required: true, reverse: "lines" }),
  track: ref("tracks", { required: true, reverse: "invoice_lines" }),
  unit_price: money,
  quantity: field.int({ required: true, min: 1 }),
})
  .options({ search: ["track.name"], columns: ["invoice", "track", "unit_price", "quantity"] })
  .rights({ ...adminWrites, read: adminOrOwnSales("invoice.customer.support_rep.user") });
