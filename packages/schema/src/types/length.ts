/** Bounds on how many characters, bytes or members a value has. */
export interface LengthOptions {
  readonly min?: number;
  readonly max?: number;
}

/** Says why a length is out of bounds. */
export function checkLength(
  length: number,
  bounds: LengthOptions | undefined,
  unit: string,
): string | undefined {
  const { min = 0, max = Number.POSITIVE_INFINITY } = bounds ?? {};
  if (length >= min && length <= max) return undefined;
  const bound = length < min ? min : max;
  return `must have at ${length < min ? "least" : "most"} ${bound} ${unit}${bound === 1 ? "" : "s"}`;
}
