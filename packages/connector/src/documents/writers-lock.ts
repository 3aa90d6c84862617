import { ConflictError } from "@backlot/schema";

interface Waiter {
  admit(): void;
  refuse(error: Error): void;
}

/** Admits one writing transaction at a time, in the order of arrival. */
export class WritersLock {
  readonly #name: string;
  readonly #timeout: number;
  readonly #queue: Waiter[] = [];
  #held = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(name: string, timeout: number) {
    this.#name = name;
    this.#timeout = timeout;
  }

  /** Throws when one holder keeps the queue waiting past the timeout. A long queue that moves is no fault. */
  async take(): Promise<void> {
    if (!this.#held) {
      this.#held = true;
      return;
    }
    await new Promise<void>((admit, refuse) => {
      this.#queue.push({ admit, refuse });
      if (this.#queue.length === 1) this.#watch();
    });
  }

  release(): void {
    clearTimeout(this.#timer);
    const next = this.#queue.shift();
    this.#held = next !== undefined;
    if (this.#queue.length > 0) this.#watch();
    next?.admit();
  }

  #watch(): void {
    this.#timer = setTimeout(() => {
      const message = `Another write has held the ${this.#name} store for ${this.#timeout} ms, and it takes one at a time. Try again, and check that no write waits for a second one outside its own transaction.`;
      for (const waiter of this.#queue.splice(0))
        waiter.refuse(new ConflictError(message, { retryAfter: 1 }));
    }, this.#timeout);
  }
}
