/** Bounds on a request. Past one, the answer is a 413 that gives it. */
export interface HttpLimits {
  /** Bytes of JSON in a body. */
  readonly bodySize: number;
  /** Levels of nesting in that JSON. */
  readonly jsonDepth: number;
  /** Requests in a batch. */
  readonly batchLength: number;
}

/** The bounds that hold unless others are given. */
export const defaultHttpLimits: HttpLimits = { bodySize: 10 * 1024 * 1024, jsonDepth: 64, batchLength: 100 };
