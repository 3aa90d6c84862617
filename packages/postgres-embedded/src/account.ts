import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, lchownSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The user that Postgres runs as when this process is root, which Postgres refuses to be. */
export interface Account {
  uid: number;
  gid: number;
}

/** The account for a cluster: its owner's, or else `nobody`. An ordinary user needs none. */
export function accountFor(cluster: string): Account | undefined {
  if (process.geteuid?.() !== 0) return undefined;
  const owner = statSync(cluster);
  if (owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

/** Gives a cluster the owner and mode that Postgres insists on, which a copy may have lost. */
export function handOver(cluster: string, account: Account | undefined): void {
  chmodSync(cluster, 0o700);
  if (!account || statSync(cluster).uid === account.uid) return;
  for (const name of readdirSync(cluster, { recursive: true, encoding: "utf8" })) {
    lchownSync(join(cluster, name), account.uid, account.gid);
  }
  // Last, so that an interrupted hand-over is done again.
  lchownSync(cluster, account.uid, account.gid);
}

/** Whether an account can read and enter, or read and run, a path. */
export function canReach(account: Account, path: string): boolean {
  const test = ["-c", 'test -r "$0" && test -x "$0"', path];
  return spawnSync("/bin/sh", test, { ...account, cwd: "/", stdio: "ignore" }).status === 0;
}
