// A host in a process of its own, which the tests can kill. It runs the built packages.
import { Readable } from "node:stream";
import { field, runAs, system } from "@backlot/core";
import { openHost, serve } from "@backlot/host";
import { importData } from "@backlot/transfer";
import { vault } from "./vault.js";

let gate;
let open;

/** Stops in the middle of a transaction, while the gate is shut, and says so. */
async function pause(where) {
  if (!gate) return;
  process.send({ paused: where });
  await gate;
}

const backfill = {
  name: "lengths",
  async run({ migrate, tenant }) {
    await migrate("notes", (note) => ({ ...note, length: note.text.length }));
    await pause(tenant.name);
  },
};
const backoffice = vault(({ text }) => (text?.startsWith("pause ") ? pause(text.slice(6)) : undefined), {
  length: field.int(),
});
const host = await openHost({
  apps: [{ backoffice, dataMigrations: [backfill] }],
  setup: ({ tenant, app }) => app.notes.create({ text: `pause ${tenant.name}` }),
  authenticate: () => ({ _id: "1", login: "sample" }),
  database: { poolSize: 20 },
  limits: { hookSeconds: 600 },
  logs: { level: "silent" },
});
const { tenancy } = host;

const rows = Array.from({ length: 1500 }, (_, i) => (i === 1499 ? "pause imported" : `imported ${i}`));
const importRows = ({ app }) =>
  importData(app, Readable.from([Buffer.from(`text\n${rows.join("\n")}\n`)]), {
    collection: "notes",
    format: "csv",
  });
const jobs = {
  shut() {
    gate = new Promise((resolve) => {
      open = resolve;
    });
  },
  open() {
    gate = undefined;
    open();
  },
  import: (name) => tenancy.withTenant(name, (scope) => runAs(system, () => importRows(scope))),
  create: (name) => tenancy.tenants.create({ name }),
  restore: (name, file) => tenancy.tenants.restore(name, file, { replace: true }),
  async migrate(name) {
    const [{ error }] = await tenancy.migrate({ tenants: [name], apply: true });
    if (error) throw error;
  },
};

process.on("message", async ({ id, job, given }) => {
  try {
    await jobs[job](...given);
    process.send({ id, outcome: "done" });
  } catch (error) {
    process.send({ id, outcome: `failed: ${error.message}` });
  }
});
process.on("disconnect", () => process.exit());
process.send({ port: (await serve(host)).port });
