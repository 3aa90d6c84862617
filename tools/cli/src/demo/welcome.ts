import type { Host } from "@backlot/host";
import { localAddress } from "../address.js";
import { table } from "../terminal/table.js";
import { LOGIN, type Sample } from "./samples.js";

/** What `npm start` says when it is ready. `password` is given when the samples have just been made. */
export function welcome(
  { settings }: Host,
  port: number,
  samples: readonly Sample[],
  password?: string,
): string {
  const addressOf = (name: string) =>
    localAddress(name === "public" ? settings.domain : `${name}.${settings.domain}`, port);
  const rows = samples.map(({ name, app }) => {
    return ["", name === "public" ? "operators" : name, app, `${addressOf(name)}/admin`];
  });
  const [first] = samples;
  const parts = [table(null, rows)];
  if (password && first) {
    const base = addressOf(first.name);
    // Only names under localhost resolve by themselves.
    const route = settings.domain.endsWith("localhost")
      ? ""
      : ` --connect-to ::${settings.host.includes(":") ? "[::1]" : "127.0.0.1"}:`;
    const signIn = `-d '${JSON.stringify({ login: LOGIN, password })}' ${base}/login`;
    const read = `'${base}${first.path}?_page=2'`;
    parts.push(
      `Sign in to each with these. The password is shown only this once.\n${table(null, [
        ["", "login:", LOGIN],
        ["", "password:", password],
      ])}`,
      `Or sign in and read from a shell:\n  curl -s${route} -b '' -o /dev/null ${signIn} --next -s${route} -b '' ${read}`,
    );
  } else {
    parts.push(`To reset a password:  npx backlot user passwd ${first?.name ?? "<tenant>"} ${LOGIN}`);
  }
  return `\n${parts.join("\n\n")}\n\nBacklot is ready at ${addressOf("public")}. Stop it with Ctrl+C.`;
}
