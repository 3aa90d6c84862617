import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { visitor } from "../support/host.js";

/** Starts `child-host.js`. `run` has it do a job, and `paused` lists where it has stopped. */
export async function startChild(env, execArgv = []) {
  const child = fork(join(import.meta.dirname, "child-host.js"), {
    env: { ...process.env, ...env },
    execArgv,
  });
  const exited = once(child, "exit");
  const failed = exited.then(() =>
    Promise.reject(new Error("The child host did not start; it needs `npm run build`")),
  );
  const [{ port }] = await Promise.race([once(child, "message"), failed]);
  const [paused, waiting] = [[], []];
  child.on("message", (message) =>
    message.paused ? paused.push(message.paused) : waiting[message.id](message.outcome),
  );
  const run = (job, ...given) => {
    const outcome = new Promise((resolve) => child.send({ id: waiting.push(resolve) - 1, job, given }));
    return Promise.race([outcome, exited.then(() => "failed: killed")]);
  };
  const kill = async () => {
    child.kill("SIGKILL");
    await exited;
  };
  return { port, paused, run, kill, at: (name) => visitor(port, `${name}.localhost`) };
}
