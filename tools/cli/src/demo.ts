// What `npm start` runs in the checkout: `serve --migrate`, with samples on the first run. It is not published.
import { configureLogs } from "@backlot/core";
import { noteUnfinished, unfinished } from "./demo/first-run.js";
import { complete, SAMPLES, vacantSamples } from "./demo/samples.js";
import { welcome } from "./demo/welcome.js";
import { exitAfter } from "./exit.js";
import { migrateSafely } from "./serve/prepare.js";
import { serveUntil } from "./serve/single.js";
import { print, say } from "./terminal/output.js";
import { generatePassword } from "./terminal/password.js";
import { holdingHost } from "./with-host.js";

configureLogs({ level: "warn" });

await exitAfter(() =>
  holdingHost({}, async (host, stop) => {
    const { tenancy } = host;
    await host.secret();
    await migrateSafely(host, stop);

    const todo = unfinished(host) ?? (await vacantSamples(tenancy));
    noteUnfinished(host, todo);
    const made = SAMPLES.filter(({ name }) => todo.includes(name));
    const password = made.length > 0 ? generatePassword() : undefined;
    if (password) {
      say("Creating the samples...");
      for (const sample of made) {
        stop.throwIfAborted();
        await complete(tenancy, sample, password);
      }
    }

    const names = ["public", ...(await tenancy.tenants.list()).map(({ name }) => name)];
    const shown = password ? made : SAMPLES.filter(({ name }) => names.includes(name));
    await serveUntil(host, stop, ({ port }) => {
      print(welcome(host, port, shown, password));
      // Only now has somebody seen the password.
      noteUnfinished(host, []);
    });
  }),
);
