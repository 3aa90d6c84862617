import { looseName } from "../loose-name.js";
import type { Column } from "./columns.js";

const LABEL =
  /^(?:grand)?(?:totals?|totale|totaal|totalgeneral|sum|summe|somme|suma|soma|gesamt(?:summe|ergebnis)?)$/;

const isNumeric = ({ field: { kind } }: Column) => kind === "int" || kind === "float" || kind === "decimal";

/** Knows the row of totals that people put under a table, which would otherwise become an item. */
export class Totals {
  readonly #sums: number[] = [];
  #rows = 0;

  /** Takes a table's next row, and says whether it starts with a word like Total and has the sum of a column above it. */
  addsUp(columns: readonly (Column | undefined)[], values: readonly unknown[]): boolean {
    let hasSum = false;
    for (let place = 0; place < columns.length; place++) {
      const column = columns[place];
      const amount = column && isNumeric(column) ? Number(values[place]) : 0;
      if (!amount) continue;
      const sum = this.#sums[place] ?? 0;
      // A total is often shown rounded to cents.
      hasSum ||= Math.abs(amount - sum) <= 0.005 + Math.abs(sum) * 1e-9;
      this.#sums[place] = sum + amount;
    }
    if (++this.#rows < 3 || !hasSum) return false;
    const first = values.find((value) => value !== null && value !== undefined);
    return typeof first === "string" && LABEL.test(looseName(first));
  }
}
