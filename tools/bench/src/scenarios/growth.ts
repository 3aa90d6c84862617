import { catalogueShop } from "../data/shop.js";
import type { Lab } from "../lab.js";
import { ask, type Call } from "../load/client.js";
import { median } from "../load/statistics.js";
import { figure, MB, printHeading, printTable, say } from "../report.js";
import type { Cost } from "../servers/command.js";
import { type Account, signIn, startBacklot } from "../servers/systems.js";

const TRACKS = 100_000;

const ids = (count: number): string[] => Array.from({ length: count }, (_, place) => String(place + 1));
const post = (path: string, body: unknown): Call => ({ method: "POST", path: `/store${path}`, body });
const get = (path: string): Call => ({ method: "GET", path: `/store${path}` });

/** Each input at a size that is at or near its limit, and how to make a request of any size. */
const INPUTS: readonly (readonly [what: string, largest: number, call: (size: number) => Call])[] = [
  ["items in a page", 10_000, (size) => get(`/tracks?_page=${size}`)],
  ["expanded items", 100_000, (size) => get(`/albums?_expand=tracks&_page=${size / 10}`)],
  ["values in a filter", 10_000, (size) => post("/tracks/_query", { "_id.$in": ids(size) })],
  [
    "conditions in a filter",
    190,
    (size) =>
      post("/albums/_query", { _filter: { $or: ids(size).map((id) => ({ title: { $contains: id } })) } }),
  ],
  [
    "writes in a batch",
    100,
    (size) =>
      post(
        "/_batch",
        ids(size).map((name) => ({ method: "POST", path: "/artists", body: { name } })),
      ),
  ],
  [
    "bytes in a body",
    10_000_000,
    (size) => post("/employees", { first_name: "Sample", last_name: "Sample", fax: "x".repeat(size) }),
  ],
  ["links in a write", 100_000, (size) => post("/playlists", { name: "Sample", tracks: ids(size) })],
];

/** The memory is what the first request adds to a new server's peak; the time is the median of those after it. */
async function costOf(lab: Lab, account: Account, token: string, warmUp: Call, call: Call): Promise<Cost> {
  const server = await startBacklot(lab);
  const caller = { server, token, host: `${account.tenant}.localhost` };
  await ask(caller, warmUp);
  const before = await server.usage();
  await ask(caller, call);
  const peakBytes = (await server.usage()).peakBytes - before.peakBytes;
  const times: number[] = [];
  for (let round = 0; round < lab.options.rounds; round++) {
    const start = performance.now();
    await ask(caller, call);
    times.push(performance.now() - start);
  }
  await lab.stopServers();
  return { milliseconds: median(times), peakBytes };
}

/** Single requests at the size of their limit, and at a tenth of it. */
export async function growth(lab: Lab): Promise<void> {
  const account = await catalogueShop(lab, "growth", TRACKS);
  // Hashing a password would raise the peak of the server that is measured.
  const { token } = await signIn(lab, await startBacklot(lab), account);
  const rows = [["input", "sizes", "ms", "times as long", "MB added"]];
  for (const [what, largest, call] of INPUTS) {
    say(`Measuring ${what}`);
    const small = await costOf(lab, account, token, call(10), call(largest / 10));
    const large = await costOf(lab, account, token, call(10), call(largest));
    rows.push([
      what,
      `${figure(largest / 10)} → ${figure(largest)}`,
      `${figure(small.milliseconds)} → ${figure(large.milliseconds)}`,
      figure(large.milliseconds / small.milliseconds, 1),
      `${figure(small.peakBytes / MB)} → ${figure(large.peakBytes / MB)}`,
    ]);
  }
  printHeading("Ten times the input");
  printTable(rows);
}
