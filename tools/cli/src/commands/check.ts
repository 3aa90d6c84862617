import { ModelError } from "@backlot/core";
import { type Host, HostError } from "@backlot/host";
import type { Finding } from "../check/finding.js";
import { checkOperators, checkStraySchemas, checkTenants } from "../check/fleet.js";
import { checkDatabase, checkDomain, checkFiles, checkSecret } from "../check/installation.js";
import { findConfig } from "../config-file.js";
import { markFailed } from "../exit.js";
import { loadConfig } from "../load-config.js";
import { Interrupted } from "../stop-signal.js";
import { explain } from "../terminal/failure.js";
import { answer } from "../terminal/output.js";
import { table } from "../terminal/table.js";
import { type CommonOptions, withHost } from "../with-host.js";

type Check = (host: Host, stop: AbortSignal) => Promise<Finding[]>;

const CHECKS: readonly (readonly [Finding["subject"], Check])[] = [
  ["database", checkDatabase],
  ["secret", checkSecret],
  ["domain", checkDomain],
  ["files", checkFiles],
  ["tenants", checkTenants],
  ["tenants", checkStraySchemas],
  ["operators", checkOperators],
];

function faultOf(subject: Finding["subject"], error: unknown): Finding {
  if (error instanceof Interrupted) throw error;
  const fault = { subject, level: "fault", message: explain(error) } as const;
  // A HostError says what to do by itself.
  return error instanceof HostError
    ? fault
    : { ...fault, remedy: "Mend this, then check again; BACKLOT_DEBUG=1 shows where it was thrown" };
}

async function findAll(options: CommonOptions): Promise<Finding[]> {
  const path = findConfig(options.config);
  try {
    await loadConfig(path);
  } catch (error) {
    return [faultOf("config", error)];
  }
  const findings: Finding[] = [
    { subject: "config", level: "ok", message: `${path} loads, and its models are sound` },
  ];
  try {
    await withHost(options, async (host, stop) => {
      for (const [subject, run] of CHECKS) {
        findings.push(...(await run(host, stop).catch((error: unknown) => [faultOf(subject, error)])));
        stop.throwIfAborted();
      }
    });
  } catch (error) {
    // A wrong variable is the one failure of opening that nothing else has caused.
    const isSetting = error instanceof HostError && error.cause === undefined;
    return error instanceof ModelError || isSetting
      ? [faultOf("config", error)]
      : [...findings, faultOf("database", error)];
  }
  return findings;
}

function rowsOf({ level, subject, message, remedy }: Finding): string[][] {
  const lines = [...message.split("\n"), ...(remedy ? [`-> ${remedy}`] : [])];
  return lines.map((line, at) => (at === 0 ? [level, subject, line] : ["", "", line]));
}

/** `check`. */
export async function check(options: CommonOptions): Promise<void> {
  const findings = await findAll(options);
  answer(options, findings, () => table(null, findings.flatMap(rowsOf)));
  if (findings.some(({ level }) => level === "fault")) markFailed();
}
