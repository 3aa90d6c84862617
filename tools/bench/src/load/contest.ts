import { type Random, randomFrom } from "../data/random.js";
import type { Lab } from "../lab.js";
import type { Server } from "../servers/server.js";
import { Connection } from "./client.js";
import { postgresCpu } from "./postgres-usage.js";
import { interleave, median, quantile, type Ratio, ratioOf } from "./statistics.js";

/** A server, and the requests to load it with. */
export interface Contender {
  readonly name: string;
  readonly server: Server;
  request(random: Random): string;
  /** Runs before each round, and is not timed. */
  readonly reset?: (() => Promise<unknown>) | undefined;
}

/** One round of load. */
export interface Round {
  /** Requests a second. */
  readonly rate: number;
  /** Milliseconds. */
  readonly latencies: readonly number[];
  /** Microseconds for each request, in the server and in its Postgres connections. */
  readonly cpu: number;
  readonly postgresCpu: number;
}

/** How a contender did: medians over the rounds, but for `p99`, which is over all requests. */
export interface Standing extends Omit<Round, "latencies"> {
  readonly name: string;
  /** Its rate, over the first contender's. */
  readonly ratio: Ratio;
  readonly p99: number;
}

const CONNECTIONS = 16;
const WARM_ROUNDS = 3;
let seed = 0;

/** Keeps 16 connections busy for a time. Any answer but a success ends the benchmark. */
export async function load(lab: Lab, { server, request, reset }: Contender, seconds: number): Promise<Round> {
  await reset?.();
  const connections = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => Connection.open(server.port)),
  );
  try {
    const random = randomFrom(++seed);
    const latencies: number[] = [];
    const [before, postgresBefore] = [await server.usage(), await postgresCpu(lab, server)];
    const start = performance.now();
    await Promise.all(
      connections.map(async (connection) => {
        for (let sent = performance.now(); sent < start + seconds * 1000; ) {
          await connection.send(request(random));
          const now = performance.now();
          latencies.push(now - sent);
          sent = now;
        }
      }),
    );
    const elapsed = (performance.now() - start) / 1000;
    const cpu = (await server.usage()).cpu - before.cpu;
    let postgres = 0;
    for (const [pid, used] of await postgresCpu(lab, server))
      postgres += used - (postgresBefore.get(pid) ?? 0);
    const count = latencies.length;
    return { rate: count / elapsed, latencies, cpu: cpu / count, postgresCpu: postgres / count };
  } finally {
    for (const connection of connections) connection.close();
  }
}

/** Warms the contenders up, then has them take turns. The first is the one that the rest are compared with. */
export async function contest(
  lab: Lab,
  contenders: readonly Contender[],
  seconds: number = lab.options.seconds,
): Promise<Standing[]> {
  await interleave(contenders, WARM_ROUNDS, (contender) => load(lab, contender, seconds));
  const results = await interleave(contenders, lab.options.rounds, (contender) =>
    load(lab, contender, seconds),
  );
  const rates = results.map((rounds) => rounds.map(({ rate }) => rate));
  return results.map((rounds, place) => ({
    name: (contenders[place] as Contender).name,
    ratio: ratioOf(rates[place] as number[], rates[0] as number[]),
    rate: median(rates[place] as number[]),
    p99: quantile(
      rounds.flatMap(({ latencies }) => latencies),
      0.99,
    ),
    cpu: median(rounds.map(({ cpu }) => cpu)),
    postgresCpu: median(rounds.map(({ postgresCpu }) => postgresCpu)),
  }));
}
