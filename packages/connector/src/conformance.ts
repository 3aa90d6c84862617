import { Bench } from "./conformance/bench.js";
import { queries } from "./conformance/queries.js";
import { transactions } from "./conformance/transactions.js";
import { writes } from "./conformance/writes.js";
import type { Connector } from "./connector.js";

/** A connector to check, and the test runner to check it in. */
export interface ConformanceOptions {
  describe(name: string, body: () => void): unknown;
  it(name: string, body: () => Promise<void>): unknown;
  /** Gives a connector to a new, empty place. The suite asks once for each test, and closes it afterwards. */
  connect(): Connector | Promise<Connector>;
}

/** Declares the tests that every connector must pass, with the `describe` and `it` of any test runner. */
export function conformance(name: string, { describe, it, connect }: ConformanceOptions): void {
  for (const [topic, cases] of Object.entries({ queries, writes, transactions })) {
    describe(`${name}: ${topic}`, () => {
      for (const [title, check] of Object.entries(cases)) {
        it(title, async () => {
          const connector = await connect();
          try {
            const bench = new Bench(connector);
            await bench.fill();
            await check(bench);
          } finally {
            await connector.close();
          }
        });
      }
    });
  }
}
