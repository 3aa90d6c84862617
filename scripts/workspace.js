// Runs before anything is installed, so it may import only Node's own modules.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { manifestOf, packagesOf } from "./packages.js";

/** The top of the checkout. */
export const root = join(import.meta.dirname, "..");

const { packageManager } = manifestOf(root);

const NO_TELEMETRY = {
  DO_NOT_TRACK: "1",
  TURBO_TELEMETRY_DISABLED: "1",
  npm_config_update_notifier: "false",
};

/** Runs a command at the root, and exits if it fails. A quiet command shows its output only then. */
export function run(command, args, { quiet = false } = {}) {
  const stdio = quiet ? ["ignore", "pipe", "pipe"] : "inherit";
  const env = { ...process.env, ...NO_TELEMETRY };
  const result = spawnSync(command, args, { cwd: root, env, stdio, maxBuffer: Number.POSITIVE_INFINITY });
  if (result.status === 0) return;
  if (quiet) process.stderr.write(`${result.stdout ?? ""}${result.stderr ?? ""}`);
  console.error(`Failed: ${[command, ...args].join(" ")}${result.error ? ` (${result.error.message})` : ""}`);
  process.exit(result.status ?? 1);
}

/** Runs the pinned pnpm, which npx fetches once, so that nobody has to install it. */
export function pnpm(args, options) {
  run("npx", ["--yes", "--prefer-offline", packageManager, ...args], options);
}

/** Installs the workspace's dependencies. In CI, a lockfile that is out of date is an error. */
export function install() {
  const lockfile = process.env.CI ? ["--frozen-lockfile"] : [];
  // The build needs the development dependencies even when NODE_ENV is production.
  pnpm(["install", "--prod=false", "--config.confirm-modules-purge=false", ...lockfile], { quiet: true });
}

/** Installs and builds. Progress goes to stderr, which leaves stdout to the command that follows. */
export function build(turboArgs, { quiet }) {
  console.error("Installing dependencies...");
  install();
  console.error("Building...");
  // Turbo runs each package's script with the pnpm that it finds on the path, so it must run under pnpm.
  const logs = `--output-logs=${quiet ? "errors-only" : "new-only"}`;
  pnpm(["exec", "turbo", "run", "build", logs, ...turboArgs], { quiet });
}

/** Builds from nothing, since the output of a deleted source file would stay in dist, and in turbo's cache. */
export function buildAfresh() {
  for (const { folder } of packagesOf(root))
    rmSync(join(root, folder, "dist"), { recursive: true, force: true });
  build(["--force"], { quiet: true });
}
