import { lstat, mkdir, readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { CONFIG_NAMES } from "../config-file.js";
import { answer, type OutputOptions } from "../terminal/output.js";

const TEMPLATE = new URL("../../template/", import.meta.url);
const SOURCES = ["backlot.config.ts", "model.ts"];

// "preserve" suits the command's own loader, and holds whatever "type" the package.json has.
const TSCONFIG = `{
  "compilerOptions": {
    "target": "es2023",
    "module": "preserve",
    "types": ["node"],
    "strict": true,
    "skipLibCheck": true,
    "noEmit": true
  }
}
`;

/** A project may have these already, and then keeps its own. */
const SETTINGS = { "tsconfig.json": TSCONFIG, ".gitignore": "node_modules/\n.backlot/\n" };

const NEXT_STEPS = `Next:
  npx backlot tenant create acme
  npx backlot user create acme admin --role ADMIN
  npx backlot serve

Then sign in at http://acme.localhost:3000/admin
After you edit model.ts, run "npx backlot migrate --apply" and start the server again.`;

async function takenOf(folder: string, names: readonly string[]): Promise<string[]> {
  const found = await Promise.all(names.map((name) => lstat(join(folder, name)).catch(() => undefined)));
  return names.filter((_, index) => found[index]);
}

/** `init`. */
export async function init(given: string | undefined, options: OutputOptions): Promise<void> {
  const folder = resolve(given ?? ".");
  const [taken] = await takenOf(folder, [...CONFIG_NAMES, ...SOURCES]);
  if (taken) throw new Error(`${join(folder, taken)} exists, so nothing was written. Name another folder.`);

  const kept = await takenOf(folder, Object.keys(SETTINGS));
  const files = Object.entries(SETTINGS).filter(([name]) => !kept.includes(name));
  for (const name of SOURCES) files.push([name, await readFile(new URL(name, TEMPLATE), "utf8")]);
  await mkdir(folder, { recursive: true });
  for (const [name, text] of files) await writeFile(join(folder, name), text, { flag: "wx" });

  const written = files.map(([name]) => name).sort();
  answer(options, { folder, written, kept }, () =>
    [
      `Wrote ${written.join(", ")} in ${folder}`,
      ...(kept.length > 0 ? [`Kept your ${kept.join(" and ")}.`] : []),
      ...(kept.includes(".gitignore")
        ? ["Add .backlot/ to it: that folder will hold your data and a secret."]
        : []),
      "",
      folder === process.cwd() ? NEXT_STEPS : NEXT_STEPS.replace("Next", "Next, in that folder"),
    ].join("\n"),
  );
}
