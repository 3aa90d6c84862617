import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { EmbeddedPostgresError, openEmbeddedPostgres } from "./index.js";
import { commandOf, startOf } from "./processes.js";
import { ask, installIn, open, postmasterPid, startProcess, tempFolder } from "./sandbox.fixture.js";

const isRoot = process.geteuid?.() === 0;
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 45_000, interval: 25 });
const isAlive = (pid: number) => startOf(pid) !== undefined;
const MARK = "select value from sample";

let base: string;
let install: string;

beforeAll(async () => {
  base = mkdtempSync(join(tmpdir(), "backlot-embedded-"));
  install = join(base, "install");
  installIn(install);
  const postgres = await openEmbeddedPostgres({
    dataDir: join(base, "template"),
    settings: { fsync: "off" },
  });
  await ask(postgres.url, "create table sample as select 'first' as value").finally(postgres.close);
});

afterAll(() => rmSync(base, { recursive: true, force: true }));

/** A data folder that has been used before. Copying one is quicker than creating one. */
function usedFolder(): string {
  const dataDir = tempFolder();
  cpSync(join(base, "template/postgres"), join(dataDir, "postgres"), { recursive: true });
  return dataDir;
}

describe("sharing", () => {
  test("processes that race at the first start get one private database, and the last one out stops it", async () => {
    const dataDir = tempFolder();
    const others = [1, 2, 3, 4].map(() => startProcess(install, dataDir));
    const urls = await Promise.all(others.map((other) => other.nextLine()));
    const [url = ""] = urls;
    expect(urls).toEqual([url, url, url, url]);

    expect(url).toMatch(/^postgres:\/\/backlot:[0-9a-f]{48}@127\.0\.0\.1:\d+\//);
    expect(statSync(join(dataDir, "postgres/password")).mode & 0o777).toBe(0o600);
    await expect(ask(url.replace(/:\w+@/, ":wrong@"), "select 1")).rejects.toThrow(
      "password authentication failed",
    );
    expect(await ask(url, "show listen_addresses")).toBe("127.0.0.1");
    expect(await ask(url, "show unix_socket_directories")).toBe("");

    // The processes have a Turkish locale and a New Zealand clock.
    expect(await ask(url, "show server_encoding")).toBe("UTF8");
    expect(await ask(url, "show timezone")).toBe("UTC");
    expect(await ask(url, "select upper('ié') || ('Z' < 'a')")).toBe("IÉtrue");
    expect(await ask(url, `select 'Z' < 'a' collate "und-x-icu"`)).toBe(false);
    await ask(url, "create extension pg_trgm");

    const pid = postmasterPid(dataDir);
    const command = commandOf(pid);
    await Promise.all(others.slice(1).map((other) => other.end("close")));
    expect(await ask(url, "select 1")).toBe(1);
    await others[0]?.end("close");
    expect(isAlive(pid)).toBe(false);
    if (isRoot) {
      const copy = command.slice(0, command.indexOf("/bin/postgres"));
      expect(copy).toMatch(/^\/var\/lib\/backlot\/binaries-/);
      expect(existsSync(copy)).toBe(false);
    }
  });

  test("handles that come and go in any order always have a database", async () => {
    const dataDir = usedFolder();
    const visit = async () => {
      for (let round = 0; round < 3; round++) {
        const postgres = await open(dataDir);
        expect(await ask(postgres.url, MARK)).toBe("first");
        await Promise.all([postgres.close(), postgres.close()]);
      }
    };
    await Promise.all([visit(), visit(), visit()]);
    expect(existsSync(join(dataDir, "postgres/cluster/postmaster.pid"))).toBe(false);
  });

  test("Ctrl+C leaves Postgres to a draining server, which stops it even by exiting without closing", async () => {
    const dataDir = usedFolder();
    const server = startProcess(install, dataDir);
    const url = await server.nextLine();
    const pid = postmasterPid(dataDir);
    process.kill(-server.pid, "SIGINT");
    expect(await server.nextLine()).toBe("draining");
    expect(await ask(url, MARK)).toBe("first");
    expect(postmasterPid(dataDir)).toBe(pid);

    await server.end("exit");
    await eventually(() => expect(isAlive(pid)).toBe(false));
    expect(await ask((await open(dataDir)).url, MARK)).toBe("first");
  });

  test("an ordinary user's folder stays theirs when root also opens it", async ({ skip }) => {
    skip(!isRoot, "only root can act as two users");
    const user = 65534;
    const dataDir = tempFolder();
    const ownInstall = join(dataDir, "install");
    installIn(ownInstall);
    execFileSync("chown", ["-hR", `${user}:${user}`, dataDir]);

    const first = startProcess(ownInstall, dataDir, user);
    await ask(await first.nextLine(), "create table sample as select 'theirs' as value");
    await first.end("close");
    const asRoot = await open(dataDir);
    const pid = postmasterPid(dataDir);
    const second = startProcess(ownInstall, dataDir, user);
    expect(await second.nextLine()).toBe(asRoot.url);
    expect(await ask(asRoot.url, MARK)).toBe("theirs");
    await second.end("close");
    await asRoot.close();
    expect(isAlive(pid)).toBe(false);
  });
});

describe("after kill -9", () => {
  test("of a holder, the next process takes Postgres over and stops it", async () => {
    const dataDir = usedFolder();
    const killed = startProcess(install, dataDir);
    const url = await killed.nextLine();
    const pid = postmasterPid(dataDir);
    await killed.end("kill");

    const postgres = await open(dataDir);
    expect(postgres.url).toBe(url);
    await postgres.close();
    expect(isAlive(pid)).toBe(false);
  });

  test("in the middle of the first start, the next process starts afresh", async () => {
    const dataDir = tempFolder();
    const killed = startProcess(install, dataDir);
    const root = join(dataDir, "postgres");
    const hasDraft = (name: string) =>
      name.startsWith("draft-") && existsSync(join(root, name, "PG_VERSION"));
    await eventually(() =>
      expect(readdirSync(root).some((name) => name === "cluster" || hasDraft(name))).toBe(true),
    );
    process.kill(-killed.pid, "SIGKILL");

    expect(await ask((await open(dataDir)).url, "select 1")).toBe(1);
    expect(readdirSync(root).sort()).toEqual(["cluster", "holders", "lock", "log", "password", "port"]);
  });

  test("of a busy Postgres, a holder gets it back at the same URL with every committed row", async () => {
    const dataDir = usedFolder();
    const notices: string[] = [];
    const { url } = await open(dataDir, { onNotice: (notice) => notices.push(notice) });
    await open(dataDir);
    await ask(url, "update sample set value = 'committed'");
    const endless = ask(url, "do $$ begin loop end loop; end $$").catch(() => "ended");
    const running = "select count(*)::int from pg_stat_activity where query like 'do %'";
    await eventually(async () => expect(await ask(url, running)).toBe(1));
    process.kill(postmasterPid(dataDir), "SIGKILL");

    await eventually(() => expect(notices.at(-1)).toContain("running again"));
    expect(await ask(url, MARK)).toBe("committed");
    expect(await endless).toBe("ended");
  });

  test("of Postgres, a taken port is named to a newcomer, and the holder gets it back once it is free", async () => {
    const dataDir = usedFolder();
    const server = startProcess(install, dataDir);
    const url = await server.nextLine();
    const port = Number(new URL(url).port);
    const pid = postmasterPid(dataDir);
    // Pausing the holder keeps it from restarting Postgres before the port is taken.
    process.kill(server.pid, "SIGSTOP");
    process.kill(pid, "SIGKILL");
    const squatter = createServer();
    await eventually(() => once(squatter.listen(port, "127.0.0.1"), "listening"));
    await expect(open(dataDir)).rejects.toThrow(new RegExp(`port ${port}: .*in use`));

    process.kill(server.pid, "SIGCONT");
    squatter.close();
    await eventually(async () => expect(await ask(url, MARK)).toBe("first"));
  });

  test("of everything, a process that has since got the same pids is neither trusted nor signalled", async () => {
    const dataDir = usedFolder();
    const killed = startProcess(install, dataDir);
    await killed.nextLine();
    await killed.end("kill");
    process.kill(postmasterPid(dataDir), "SIGKILL");

    const root = join(dataDir, "postgres");
    const { uid, gid } = statSync(join(root, "cluster"));
    const bystander = spawn("sleep", ["120"], isRoot ? { uid, gid } : {});
    onTestFinished(() => void bystander.kill());
    const reuse = (text: string) => text.replace(/^\d+/, String(bystander.pid));
    const pidFile = join(root, "cluster/postmaster.pid");
    writeFileSync(pidFile, reuse(readFileSync(pidFile, "utf8")));
    const [entry = ""] = readdirSync(join(root, "holders"));
    for (const place of ["holders", "lock"]) writeFileSync(join(root, place, reuse(entry)), "");

    const postgres = await open(dataDir);
    expect(await ask(postgres.url, MARK)).toBe("first");
    await postgres.close();
    expect(existsSync(pidFile)).toBe(false);
    expect(isAlive(Number(bystander.pid))).toBe(true);
  });
});

describe("a data folder", () => {
  test("that is copied while open becomes a database of its own", async () => {
    const [dataDir, copyDir] = [usedFolder(), tempFolder()];
    const original = await open(dataDir);
    cpSync(dataDir, copyDir, { recursive: true });
    const copy = await open(copyDir);
    await ask(copy.url, "update sample set value = 'copy'");
    const pid = postmasterPid(copyDir);
    await copy.close();
    expect(isAlive(pid)).toBe(false);
    expect(await ask(original.url, MARK)).toBe("first");
  });

  test("that is replaced while open is left alone by its former holder", async () => {
    const dataDir = usedFolder();
    const former = await open(dataDir);
    const pid = postmasterPid(dataDir);
    rmSync(dataDir, { recursive: true, maxRetries: 3 });
    cpSync(join(base, "template"), dataDir, { recursive: true });
    const current = await open(dataDir);
    expect(current.url).not.toBe(former.url);

    await former.close();
    expect(isAlive(pid)).toBe(false);
    expect(await ask(current.url, MARK)).toBe("first");
  });

  test("of another major version is refused untouched", async () => {
    const dataDir = tempFolder();
    const cluster = join(dataDir, "postgres/cluster");
    mkdirSync(cluster, { recursive: true });
    writeFileSync(join(cluster, "PG_VERSION"), "17\n");
    await expect(open(dataDir)).rejects.toThrow(
      "was made by Postgres 17, and this release embeds Postgres 18",
    );
    expect(readdirSync(cluster)).toEqual(["PG_VERSION"]);
  });

  test("that cannot be used gives one line that names the cause, and leaves nothing running", async () => {
    const dataDir = usedFolder();
    const password = join(dataDir, "postgres/password");
    const failure = async (folder: string, settings = {}) => {
      const error = await open(folder, { settings }).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(EmbeddedPostgresError);
      expect(error.message).not.toContain("\n");
      expect(existsSync(join(dataDir, "postgres/cluster/postmaster.pid"))).toBe(false);
      return error.message;
    };
    expect(await failure(dataDir, { no_such_setting: 1 })).toContain("no_such_setting");
    expect(await failure(password)).toContain("not a directory");
    writeFileSync(password, "wrong");
    expect(await failure(dataDir)).toContain("password authentication failed");
    rmSync(password);
    expect(await failure(dataDir)).toContain("password is missing");
  });
});
