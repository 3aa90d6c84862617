import { deepStrictEqual, ok } from "node:assert";
import { stockedShop } from "../data/shop.js";
import type { Lab } from "../lab.js";
import { ask, type Caller, encode } from "../load/client.js";
import { type Contender, contest } from "../load/contest.js";
import { printHeading, printStandings, printTarget, say } from "../report.js";
import { startSystem } from "../servers/systems.js";

const PATHS = [
  ["baseline", "/invoices?limit=25"],
  ["backlot", "/store/invoices?_sort=-date&_page=25"],
] as const;

/** A `SALES` user lists invoices, which they may read only through `customer.support_rep.user`. */
export async function rights(lab: Lab): Promise<void> {
  say("Measuring a list under a filter right");
  const account = await stockedShop(lab, "sales", "SALES");
  const { schema } = account;
  await lab.db.query(
    `update ${schema}.employees set "user" = $1 where _id =
       (select support_rep from ${schema}.customers group by 1 order by count(support_rep) desc, 1 limit 1)`,
    [account._id],
  );
  await lab.db.query(`analyze ${schema}.employees`);

  const contenders: Contender[] = [];
  const pages: { result: unknown[]; total: number }[] = [];
  for (const [name, path] of PATHS) {
    const caller = (await startSystem(lab, name, account)) as Caller;
    const call = { method: "GET", path } as const;
    const { result, total } = await ask<(typeof pages)[number]>(caller, call);
    ok(result.length > 0, "The data needs a customer who has a support rep and an invoice");
    pages.push({ result, total });
    contenders.push({ name, server: caller.server, request: () => encode(caller, call) });
  }
  deepStrictEqual(pages[0], pages[1]);

  const standings = await contest(lab, contenders);
  printHeading("A filter right that crosses references");
  printStandings(new Map([[`25 of ${pages[0]?.total} invoices`, standings]]));
  printTarget("the ratio", standings[1]?.ratio.median as number, "at least", 0.7);
}
