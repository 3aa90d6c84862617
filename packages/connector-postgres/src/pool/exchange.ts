import type pg from "pg";
import type { Cell, Result } from "./statement.js";

/** One statement as it goes on the wire. Without `text`, it is one that was prepared as `name` before. */
export interface Message {
  readonly name: string;
  readonly text: string | undefined;
  readonly values: readonly Cell[];
}

/**
 * One round trip, as a `pg` submittable. Unlike `pg`'s own query, it can send several statements together,
 * close prepared ones, and leave out the description of columns whose types are known already.
 */
export class Exchange implements pg.Submittable {
  #rows: Cell[][] = [];
  #result: Result = { rows: [], tag: "" };

  constructor(
    private readonly closing: readonly string[],
    private readonly messages: readonly Message[],
    private readonly resolve: (result: Result) => void,
    readonly handleError: (error: unknown) => void,
  ) {}

  submit(wire: pg.Connection): void {
    wire.stream.cork();
    try {
      for (const name of this.closing) wire.close({ type: "S", name }, true);
      for (const { name, text, values } of this.messages) {
        if (text !== undefined) wire.parse({ name, text, types: [] }, true);
        wire.bind({ statement: name, values: values as Cell[] }, true);
        wire.execute({}, true);
      }
      wire.sync();
    } catch (error) {
      // Half of an exchange may have gone out, so nothing more can be said on this connection.
      wire.stream.destroy(error as Error);
    } finally {
      wire.stream.uncork();
    }
  }

  handleDataRow(message: { fields: Cell[] }): void {
    this.#rows.push(message.fields);
  }

  handleCommandComplete(message: { text: string }): void {
    this.#result = { rows: this.#rows, tag: message.text };
    this.#rows = [];
  }

  handleEmptyQuery(): void {}

  handleReadyForQuery(): void {
    this.resolve(this.#result);
  }
}
