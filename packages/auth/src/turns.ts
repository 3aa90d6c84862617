import { RateLimitError } from "@backlot/core";

/** Lets a few jobs run at once. Lanes are served in turn, so a flood in one delays the others by one job. */
export class Turns {
  readonly #lanes = new Map<string, (() => void)[]>();
  readonly #width: number;
  readonly #laneLength: number;
  #running = 0;

  constructor(width: number, laneLength: number) {
    this.#width = width;
    this.#laneLength = laneLength;
  }

  get isIdle(): boolean {
    return this.#running === 0;
  }

  /** Runs a job when its turn comes, or refuses it if its lane is full. */
  async take<T>(lane: string, job: () => Promise<T>): Promise<T> {
    if (this.#running < this.#width) this.#running++;
    else await this.#wait(lane);
    try {
      return await job();
    } finally {
      this.#handOn();
    }
  }

  #wait(lane: string): Promise<void> {
    const waiting = this.#lanes.get(lane) ?? [];
    if (waiting.length >= this.#laneLength)
      throw new RateLimitError("Too many passwords are being checked; try again shortly", { retryAfter: 2 });
    this.#lanes.set(lane, waiting);
    return new Promise((resolve) => waiting.push(resolve));
  }

  #handOn(): void {
    const [first] = this.#lanes;
    if (!first) {
      this.#running--;
      return;
    }
    const [lane, waiting] = first;
    this.#lanes.delete(lane);
    waiting.shift()?.();
    if (waiting.length > 0) this.#lanes.set(lane, waiting);
  }
}
