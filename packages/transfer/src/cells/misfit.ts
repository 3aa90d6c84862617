import { quote } from "@backlot/schema/internal";

/** Why a cell is no value for its column. It is returned, not thrown: a file may have a million. */
export class Misfit {
  readonly message: string;

  constructor(message: string, text?: string) {
    this.message = text === undefined ? message : `has ${quote(text)}, which ${message}`;
  }
}
