import { equal } from "node:assert";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { insertSamples } from "../data/insert.js";
import { csvOf, sampleStore } from "../data/samples.js";
import { importInto, settle } from "../data/shop.js";
import type { Lab } from "../lab.js";
import { interleave, median, type Ratio, ratioOf } from "../load/statistics.js";
import { figure, printHeading, printTable, printTarget, say, spread } from "../report.js";

const TENANTS_A_ROUND = 5;
const TRACKS = 20_000;

interface Timing {
  readonly what: string;
  /** Milliseconds. */
  readonly byHand: number;
  readonly backlot: number;
  readonly ratio: Ratio;
}

type Work = () => Promise<unknown>;

/** Times two ways of doing one thing in turns, after a round to warm up. `prepare` is not timed. */
async function race(
  lab: Lab,
  what: string,
  ways: [byHand: Work, backlot: Work],
  prepare?: Work,
): Promise<Timing> {
  say(`Measuring: ${what}`);
  const times = await interleave(ways, lab.options.rounds + 1, async (work) => {
    await prepare?.();
    const start = performance.now();
    await work();
    return performance.now() - start;
  });
  const [byHand, backlot] = times.map((rounds) => rounds.slice(1)) as [number[], number[]];
  return { what, byHand: median(byHand), backlot: median(backlot), ratio: ratioOf(backlot, byHand) };
}

/** Has Postgres note the DDL of one new tenant, and gives it for any schema, as one string. */
async function bareDdl(lab: Lab): Promise<(schema: string) => string> {
  // The first tenant of a database also installs an extension.
  await lab.tenancy.tenants.create({ name: "first", app: "store" });
  await lab.db.query(`
    create schema noted;
    create table noted.ddl (place serial, statement text);
    create function noted.note() returns event_trigger language plpgsql
      as 'begin insert into noted.ddl (statement) values (current_query()); end';
    create event trigger note on ddl_command_end execute function noted.note()`);
  const noted = await lab.tenancy.tenants.create({ name: "noted", app: "store" });
  const statements = await lab.column("select statement from noted.ddl order by place");
  await lab.db.query("drop event trigger note; drop schema noted cascade");
  return (schema) => statements.join(";\n").replaceAll(noted.schema, schema);
}

async function creation(lab: Lab): Promise<Timing> {
  const ddlOf = await bareDdl(lab);
  let made = 0;
  const several = (create: (name: string) => Promise<unknown>) => async () => {
    for (let n = 0; n < TENANTS_A_ROUND; n++) await create(`new${++made}`);
  };
  return race(lab, `create ${TENANTS_A_ROUND} tenants`, [
    several((name) => lab.db.query(ddlOf(name))),
    several((name) => lab.tenancy.tenants.create({ name, app: "store" })),
  ]);
}

/** Tracks have many indexes, which cost both ways the same. Invoice lines have few, and so show more of Backlot. */
async function imports(lab: Lab): Promise<Timing[]> {
  const tenant = await lab.tenancy.tenants.create({ name: "imports", app: "store" });
  const schema = `"${tenant.schema}"`;
  const timings: Timing[] = [];
  for (const [collection, made] of sampleStore(TRACKS)) {
    const [table, samples] = [`${schema}.${collection}`, [...made]];
    const byHand = async () => {
      await lab.db.query("begin");
      await insertSamples(lab.db, table, samples);
      await lab.db.query("commit");
    };
    if (collection === "tracks" || collection === "invoice_lines") {
      const file = join(lab.folder, `${collection}.csv`);
      await writeFile(file, [...csvOf(samples)].join(""));
      const what = `import ${figure(samples.length)} ${collection}`;
      let isFirst = true;
      const empty = async () => {
        if (!isFirst) equal(Number(await lab.column(`select count(*) from ${table}`)), samples.length);
        isFirst = false;
        await lab.db.query(`truncate ${table} cascade`);
      };
      timings.push(await race(lab, what, [byHand, () => importInto(lab, tenant.name, file)], empty));
    } else await byHand();
    await settle(lab, schema);
  }
  return timings;
}

/** Creating tenants beside their bare DDL, and importing CSV beside batched inserts of rows that are parsed already. */
export async function bulk(lab: Lab): Promise<void> {
  const created = await creation(lab);
  const imported = await imports(lab);
  printHeading("Creating tenants and importing");
  printTable([
    ["work", "by hand, ms", "Backlot, ms", "times as long (spread)"],
    ...[created, ...imported].map(({ what, byHand, backlot, ratio }) => [
      what,
      figure(byHand),
      figure(backlot),
      spread(ratio),
    ]),
  ]);
  printTarget("a tenant's cost over its bare DDL", created.ratio.median, "at most", 2);
  printTarget(
    "the slower import's share of the rate by hand",
    1 / Math.max(...imported.map(({ ratio }) => ratio.median)),
    "at least",
    1 / 3,
  );
}
