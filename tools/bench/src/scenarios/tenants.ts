import { createSecretKey } from "node:crypto";
import jwt from "jsonwebtoken";
import { pick, type Random } from "../data/random.js";
import { CATALOGUE, catalogueShop } from "../data/shop.js";
import type { Lab } from "../lab.js";
import { type Caller, encode } from "../load/client.js";
import { type Contender, contest, load, type Standing } from "../load/contest.js";
import { largestConnection } from "../load/postgres-usage.js";
import { figure, MB, print, printHeading, printStandings, printTarget, say } from "../report.js";
import { type Account, signIn, startBacklot } from "../servers/systems.js";
import { callOf, dialects, stockOf } from "../workloads.js";

const TRACKS = 200;
const GENRES = 4;
/** A host trusts what it knows of a tenant and a user for 2 s, so a shorter round would find none of it fresh. */
const SHORTEST_ROUND = 2;
const MEMORY_SAMPLES = 4;
/** Runs of each tenant's each statement, before anything is measured. */
const WARM_RUNS = 10;

/** Makes copies of a shop, with its user. Signing in to each would take minutes, so their tokens are signed here. */
async function copies(lab: Lab, model: Account, signedIn: Caller): Promise<Caller[]> {
  const claims = jwt.decode(signedIn.token) as jwt.JwtPayload;
  const key = createSecretKey(Buffer.from(lab.secret));
  const modelId = (await lab.tenancy.tenants.get(model.tenant)).id;
  const callers: Caller[] = [];
  for (let n = 1; n <= lab.options.tenants; n++) {
    if (n % 250 === 1) say(`Making tenant ${figure(n)} of ${figure(lab.options.tenants)}`);
    const { id, name, schema } = await lab.tenancy.tenants.create({ name: `copy${n}`, app: "store" });
    const statements = [...CATALOGUE, "users"].map((table) => {
      const copy = `"${schema}".${table}`;
      return `insert into ${copy} select * from ${model.schema}.${table};
          select setval(pg_get_serial_sequence('${copy}', '_order'), ${TRACKS}); analyze ${copy}`;
    });
    await lab.db.query(statements.join(";"));
    const token = jwt.sign({ ...claims, aud: String(claims.aud).replace(modelId, id) }, key);
    callers.push({ ...signedIn, host: `${name}.localhost`, token });
  }
  return callers;
}

/** Postgres plans a statement afresh for its first five runs, so a host is warm only once each tenant has had more. */
async function warm(lab: Lab, contender: Contender, statements: number): Promise<void> {
  for (let sent = 0; sent < statements * WARM_RUNS; )
    sent += (await load(lab, contender, 1)).latencies.length;
}

/** One host serves one tenant, and another the same traffic spread evenly over many. */
export async function tenants(lab: Lab): Promise<void> {
  const model = await catalogueShop(lab, "model", TRACKS, GENRES);
  const stock = await stockOf(lab, model.schema);
  const one = await signIn(lab, await startBacklot(lab), model);
  const made = await copies(lab, model, one);
  const server = await startBacklot(lab);
  const many = made.map((caller) => ({ ...caller, server }));

  const { workloads } = lab.options;
  const seconds = Math.max(SHORTEST_ROUND, lab.options.seconds);
  // The one tenant takes all the writes that the many share. Left to grow, it would slow down and flatter them.
  const shrink = async () => {
    await lab.db.query(`delete from ${model.schema}.tracks where _order > ${TRACKS}`);
    await lab.db.query(`vacuum (full, analyze) ${model.schema}.tracks`);
  };
  const contender = (callers: readonly Caller[], mix: typeof workloads): Contender => ({
    name: callers.length === 1 ? "1 tenant" : `${figure(callers.length)} tenants`,
    server: (callers[0] as Caller).server,
    reset: callers.length === 1 ? shrink : undefined,
    request: (random: Random) =>
      encode(pick(random, callers), callOf(pick(random, mix), dialects.backlot, stock, random)),
  });

  const contests = new Map<string, Standing[]>();
  say("Measuring reads over all tenants");
  for (const callers of [[one], many]) await warm(lab, contender(callers, ["read"]), many.length);
  contests.set("read", await contest(lab, [contender([one], ["read"]), contender(many, ["read"])], seconds));
  say("Measuring the mix over all tenants");
  const sizes: number[] = [];
  const watch = async () => sizes.push((await largestConnection(lab, server)) / MB);
  await watch();
  for (let sample = 0; sample < MEMORY_SAMPLES; sample++) {
    await warm(lab, contender(many, workloads), (many.length * workloads.length) / MEMORY_SAMPLES);
    await watch();
  }
  await warm(lab, contender([one], workloads), many.length);
  contests.set("mix", await contest(lab, [contender([one], workloads), contender(many, workloads)], seconds));
  await watch();

  printHeading(`Many tenants, with ${TRACKS} tracks each`);
  printStandings(contests);
  print(
    `The largest Postgres connection had, as the mix went on: ${sizes.map((size) => figure(size)).join(", ")} MB.`,
  );
  for (const [name, standings] of contests)
    printTarget(`the ratio of the ${name}`, standings[1]?.ratio.median as number, "at least", 0.75);
  printTarget("the host's peak memory in MB", (await server.usage()).peakBytes / MB, "at most", 250);
  printTarget("a connection's private memory in MB", Math.max(...sizes), "at most", 100);
}
