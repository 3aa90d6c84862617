import type { Exact, Scalar } from "../infer.js";
import { checkLength, type LengthOptions } from "./length.js";
import { type ScalarOptions, scalar } from "./scalar.js";

/** The options of `field.bytes`. */
export interface BytesOptions extends ScalarOptions<Uint8Array>, LengthOptions {}

/** A few bytes: a `Uint8Array` in code, base64 in JSON. `min` and `max` count bytes. */
export function bytes<const O extends BytesOptions = object>(
  options?: Exact<O, BytesOptions>,
): Scalar<O, Uint8Array, string> {
  return scalar(
    {
      type: "bytes",
      kind: "bytes",
      jsonSchema: { type: "string", contentEncoding: "base64" },
      ownOptions: ["min", "max"],
      check: (value) => checkLength(atob(value as string).length, options, "byte"),
      decode: (value) => Uint8Array.from(atob(value as string), (byte) => byte.charCodeAt(0)),
    },
    options,
  );
}
