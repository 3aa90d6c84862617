/** Bounds on a request. Past one, the answer is a 413 that gives it. */
export interface HttpLimits {
  /** Bytes of JSON in a body. */
  readonly bodySize: number;
  /** Levels of nesting in that JSON. */
  readonly jsonDepth: number;
  /** Requests in a batch. */
  readonly batchLength: number;
  /** Parts in a multipart body. */
  readonly parts: number;
  /** Bytes in a multipart body. Each file also has its field's `maxSize`, and all but files count as JSON. */
  readonly uploadSize: number;
  /** Seconds for which an upload may stand still. */
  readonly uploadIdleSeconds: number;
}

/** The bounds that hold unless others are given. */
export const defaultHttpLimits: HttpLimits = {
  bodySize: 10 * 1024 * 1024,
  jsonDepth: 64,
  batchLength: 100,
  parts: 1000,
  uploadSize: 10 * 1024 ** 3,
  uploadIdleSeconds: 60,
};
