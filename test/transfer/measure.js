// Usage, after a build: node test/transfer/measure.js [tracks...]
// Prints the time and peak resident memory of importing and exporting made-up tracks as CSV, each in a new process.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { store } from "@backlot/store";
import { exportData, importData, memoryStore, openEmbeddedPostgres, postgres, runAs, system } from "backlot";

const PARENTS = 20;

const steps = {
  async prepare(app) {
    const load = (collection, header, row) => {
      const rows = Array.from({ length: PARENTS }, (_, i) => `\n${i},Sample ${i}${row}`);
      return importData(app, Readable.from([header, ...rows]), { collection });
    };
    for (const name of ["artists", "genres", "media_types"]) await load(name, "_id,name", "");
    await load("albums", "_id,title,artist", ",0");
  },
  import: (app, folder) => importData(app, join(folder, "tracks.csv")),
  export: (app, folder) => exportData(app, "tracks", join(folder, "out.csv")),
  "sorted export": (app, folder) => exportData(app, "tracks", join(folder, "out.csv"), { sort: ["-bytes"] }),
};

function* tracks(count) {
  yield "_id,name,album,media_type,genre,composer,milliseconds,bytes,unit_price\n";
  for (let start = 0; start < count; start += 1000) {
    const ids = Array.from({ length: Math.min(1000, count - start) }, (_, i) => start + i);
    const parents = (id) => `${id % PARENTS},`.repeat(3);
    yield ids
      .map((id) => `${id},Sample ${id},${parents(id)}Composer ${id % 997},${id},${(id * 7919) % 1e6},0.99\n`)
      .join("");
  }
}

async function runStep() {
  const [{ step, url, count, folder }] = await once(process, "message");
  const pool = postgres({ url });
  const app = await store.open(pool.inSchema(`tracks_${count}`), { files: memoryStore() });
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  await runAs(system, () => steps[step](app, folder));
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const { user, system: kernel } = process.cpuUsage(cpu);
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  if (step !== "prepare")
    console.log(
      `${step}, ${count} tracks: ${seconds} s, ${((user + kernel) / 1e6).toFixed(1)} s of CPU, ${megabytes} MB`,
    );
  await pool.close();
  process.disconnect();
}

async function measure(counts) {
  const folder = await mkdtemp(join(tmpdir(), "backlot-measure-"));
  const database = await openEmbeddedPostgres({ dataDir: folder });
  try {
    for (const count of counts) {
      await writeFile(join(folder, "tracks.csv"), tracks(count));
      for (const step of Object.keys(steps)) {
        const child = fork(new URL(import.meta.url));
        child.send({ step, url: database.url, count, folder });
        if ((await once(child, "exit"))[0] !== 0) throw new Error(`The step ${step} failed`);
      }
    }
  } finally {
    await database.close();
    await rm(folder, { recursive: true });
  }
}

if (process.send) await runStep();
else await measure(process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000]);
