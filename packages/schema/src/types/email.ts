import type { Exact, Scalar } from "../infer.js";
import { type StringOptions, text } from "./string.js";

const ADDRESS = /^[^\s\p{Cc}@"(),:;<>[\\\]]+@[\p{L}\p{N}\p{M}-]+(\.[\p{L}\p{N}\p{M}-]+)+$/u;

/** An email address. Letters outside ASCII are allowed. */
export function email<const O extends StringOptions = object>(
  options?: Exact<O, StringOptions>,
): Scalar<O, string> {
  return text(
    {
      type: "email",
      format: "idn-email",
      check: (value) => (value.length <= 254 && ADDRESS.test(value) ? undefined : "must be an email address"),
    },
    options,
  );
}
