import type { Express } from "express";
import { z } from "zod";
import { META_COLUMNS } from "../data/insert.js";
import { metaOf, query, type Row, schema } from "./database.js";
import { requireRole, userOf } from "./users.js";

const listQuery = z.strictObject({ limit: z.coerce.number().int().min(1).max(100).default(10) });

const BILLING = "billing__street, billing__city, billing__state, billing__country, billing__postal_code";
const OWN = `from ${schema}.invoices i join ${schema}.customers c on c._id = i.customer
  join ${schema}.employees e on e._id = c.support_rep where e."user" = $1`;
const COLUMNS = `_id, customer, date, ${BILLING}, total, ${META_COLUMNS}`.replace(/\w+/g, "i.$&");

function invoiceOf(row: Row): object {
  return {
    _id: row._id,
    customer: row.customer,
    date: row.date,
    billing: {
      street: row.billing__street,
      city: row.billing__city,
      state: row.billing__state,
      country: row.billing__country,
      postal_code: row.billing__postal_code,
    },
    total: row.total,
    lines: row.lines,
    _meta: metaOf(row),
  };
}

/** Adds the list of a `SALES` user's own invoices, newest first. It is one statement. */
export function invoiceRoutes(app: Express): void {
  app.get("/invoices", requireRole("SALES"), async (req, res) => {
    const { limit } = listQuery.parse(req.query);
    const rows = await query(
      `select ${COLUMNS}, (select count(*) ${OWN}) as count,
       array(select l._id from ${schema}.invoice_lines l where l.invoice = i._id order by l._order) as lines
       ${OWN} order by i.date desc, i._order limit ${limit}`,
      [userOf(res).sub],
    );
    res.json({ result: rows.map(invoiceOf), total: rows[0]?.count ?? 0 });
  });
}
