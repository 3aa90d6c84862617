import { expect, it } from "vitest";
import { Turns } from "./turns.js";

it("serves lanes in turn, refuses past a full lane, and goes on after a failure", async () => {
  const turns = new Turns(1, 3);
  const ran: string[] = [];
  const jobs = ["a", "a", "a", "a", "a", "b"].map((lane) =>
    turns.take(lane, async () => {
      if (ran.push(lane) === 1) throw new TypeError("sample");
    }),
  );
  const outcomes = await Promise.all(jobs.map((job) => job.catch((error: Error) => error.name)));
  expect(ran).toEqual(["a", "a", "b", "a", "a"]);
  expect(outcomes.filter(Boolean)).toEqual(["TypeError", "RateLimitError"]);
  expect(turns.isIdle).toBe(true);
});
