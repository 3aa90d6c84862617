import { equal } from "node:assert";
import { pick, type Random } from "../data/random.js";
import { RARE_WORD } from "../data/samples.js";
import { catalogueShop } from "../data/shop.js";
import type { Lab } from "../lab.js";
import { ask, encode } from "../load/client.js";
import { contest, type Standing } from "../load/contest.js";
import { figure, printHeading, printStandings, printTarget, say } from "../report.js";
import { signIn, startBacklot } from "../servers/systems.js";

const SMALL = 10_000;
const CURSORS = 1000;
const PAGE = "/store/tracks?_sort=name&_total=false";
const SEARCH = `/store/tracks?_q=${RARE_WORD}`;

type Paths = Record<"read" | "cursor page" | "search", (random: Random) => string>;

async function shopOf(lab: Lab, tracks: number, tenant: string) {
  say(`Making ${figure(tracks)} tracks`);
  const account = await catalogueShop(lab, tenant, tracks);
  const caller = await signIn(lab, await startBacklot(lab), account);
  const get = (path: string) => ask<{ total: number; _next: string | null }>(caller, { method: "GET", path });
  equal((await get(SEARCH)).total, 5);

  // Cursors from all over the sort, not just from its first pages.
  const cursors: string[] = [];
  const names = await lab.column(
    `select name from ${account.schema}.tracks order by _order limit ${CURSORS}`,
  );
  for (const name of names) {
    const { _next } = await get(`${PAGE}&_page=1&name.$gte=${encodeURIComponent(name)}`);
    if (_next) cursors.push(_next);
  }
  const paths: Paths = {
    read: (random) => `/store/tracks/${1 + random(tracks)}`,
    "cursor page": (random) => `${PAGE}&_page=25&_after=${pick(random, cursors)}`,
    search: () => SEARCH,
  };
  return { name: `${figure(tracks)} tracks`, caller, paths };
}

/** The same requests on a small tenant and on a large one. */
export async function scale(lab: Lab): Promise<void> {
  const small = await shopOf(lab, SMALL, "small");
  const large = await shopOf(lab, lab.options.tracks, "large");
  const contests = new Map<string, Standing[]>();
  for (const workload of ["read", "cursor page", "search"] as const) {
    say(`Measuring ${workload}`);
    const contenders = [small, large].map(({ name, caller, paths }) => ({
      name,
      server: caller.server,
      request: (random: Random) => encode(caller, { method: "GET", path: paths[workload](random) }),
    }));
    contests.set(workload, await contest(lab, contenders));
  }

  printHeading("A growing collection");
  printStandings(contests);
  for (const workload of ["read", "cursor page"])
    printTarget(
      `the slowdown of a ${workload}`,
      1 / (contests.get(workload)?.[1]?.ratio.median as number),
      "at most",
      1.5,
    );
}
