/** The value that this share of all values do not exceed. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  const place = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]] as [number, number];
  return below + (above - below) * (place % 1);
}

/** The middle value. */
export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** The mean that suits ratios. */
export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** A ratio over several rounds. */
export interface Ratio {
  readonly median: number;
  readonly least: number;
  readonly most: number;
}

/** Divides each round by the reference's same round, which met much the same noise. */
export function ratioOf(rounds: readonly number[], reference: readonly number[]): Ratio {
  const ratios = rounds.map((value, round) => value / (reference[round] as number));
  return { median: median(ratios), least: Math.min(...ratios), most: Math.max(...ratios) };
}

/** Runs each entry once a round, in an order that moves on by one, and gives each entry's results. */
export async function interleave<Entry, Result>(
  entries: readonly Entry[],
  rounds: number,
  run: (entry: Entry) => Promise<Result>,
): Promise<Result[][]> {
  const results = entries.map((): Result[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const place = (round + turn) % entries.length;
      results[place]?.push(await run(entries[place] as Entry));
    }
  }
  return results;
}
