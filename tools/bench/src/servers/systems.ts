import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import jwt from "jsonwebtoken";
import type { Lab } from "../lab.js";
import { ask, type Caller } from "../load/client.js";
import type { SystemName } from "../options.js";
import { say } from "../report.js";
import { backlotCommand, root, type Server } from "./server.js";

/** Someone who has a user in a tenant. */
export interface Account {
  readonly tenant: string;
  readonly schema: string;
  readonly _id: string;
  readonly login: string;
  readonly roles: readonly string[];
}

/** `backlot serve`, with the checkout's config and no option. */
export function startBacklot(lab: Lab): Promise<Server> {
  const { profile } = lab.options;
  const flags = profile ? ["--cpu-prof", `--cpu-prof-dir=${profile}`] : [];
  return lab.start([...flags, backlotCommand, "serve"]);
}

/** Signs in to Backlot. */
export async function signIn(lab: Lab, server: Server, { tenant, login }: Account): Promise<Caller> {
  const caller = { server, host: `${tenant}.localhost`, token: "" };
  const body = { login, password: lab.password };
  const { token } = await ask<{ token: string }>(caller, { method: "POST", path: "/login", body });
  return { ...caller, token };
}

/** Installs a peer beside its own code, outside the workspace, unless that was done before. */
function installed(peer: string): string {
  const folder = join(root, "tools/bench/peers", peer);
  const manifest = (at: string) => JSON.parse(readFileSync(join(at, "package.json"), "utf8"));
  const isThere = Object.entries(manifest(folder).dependencies).every(([name, version]) => {
    const at = join(folder, "node_modules", name);
    return existsSync(at) && manifest(at).version === version;
  });
  if (!isThere) {
    say(`Installing ${peer} into ${folder}`);
    const flags = [
      "--no-package-lock",
      "--ignore-scripts",
      "--no-audit",
      "--no-fund",
      "--no-update-notifier",
    ];
    execFileSync("npm", ["install", "--prefix", folder, ...flags], { cwd: folder, stdio: "pipe" });
  }
  return folder;
}

/** Starts a system on an account's data, and signs in to it. Gives nothing for a peer that cannot be installed. */
export async function startSystem(
  lab: Lab,
  system: SystemName,
  account: Account,
): Promise<Caller | undefined> {
  if (system === "backlot") return signIn(lab, await startBacklot(lab), account);
  const { schema, _id, login, roles } = account;
  const env = { SCHEMA: schema, SECRET: lab.secret };
  const host = "localhost";
  const token = jwt.sign({ login, roles }, lab.secret, {
    subject: _id,
    audience: "bench",
    issuer: "bench",
    expiresIn: "1d",
  });
  if (system === "baseline" || system === "tuned") {
    const script = join(import.meta.dirname, "../baseline/server.js");
    return { server: await lab.start([script], { ...env, TUNED: String(system === "tuned") }), host, token };
  }

  let script: string;
  try {
    script = join(installed(system), "server.js");
  } catch (error) {
    say(`Leaving out ${system}, which could not be installed: ${(error as Error).message}`);
    return undefined;
  }
  if (system === "feathers") return { server: await lab.start([script], env), host, token };
  const body = { email: "sample@example.com", password: lab.password };
  const server = await lab.start([script], { ...env, EMAIL: body.email, PASSWORD: body.password });
  const session = await ask<{ token: string }>(
    { server, host, token: "" },
    { method: "POST", path: "/api/users/login", body },
  );
  return { server, host, token: session.token };
}
