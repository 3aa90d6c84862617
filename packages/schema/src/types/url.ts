import type { Exact, Scalar } from "../infer.js";
import { type StringOptions, text } from "./string.js";

/** The options of `field.url`. */
export interface UrlOptions extends StringOptions {
  readonly protocols?: readonly string[];
}

/** An absolute URL. Only `http` and `https` pass by default, since a `javascript:` link would run when clicked. */
export function url<const O extends UrlOptions = object>(options?: Exact<O, UrlOptions>): Scalar<O, string> {
  const protocols = options?.protocols ?? ["http", "https"];
  const check = (value: string): string | undefined =>
    !/\s/.test(value) && URL.canParse(value) && protocols.includes(new URL(value).protocol.slice(0, -1))
      ? undefined
      : `must be a URL that starts with ${protocols.join(" or ")}`;
  return text({ type: "url", format: "iri", check, ownOptions: ["protocols"] }, options);
}
