import { extension } from "mime-types";

const MAX_LENGTH = 255;
/** Controls, lone surrogates, and the marks that turn text round, which can disguise an extension. */
const UNSAFE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;

/** A name that is safe to store, show and send: no folders, no controls, and at most 255 characters. */
export function cleanName(given: string | undefined): string | undefined {
  const name = given?.split(/[/\\]/).at(-1)?.replace(UNSAFE, "") ?? "";
  if (/^[.\s]*$/.test(name)) return undefined;
  const [ending = ""] = /\.\w{1,10}$/.exec(name) ?? [];
  const stem = [...name.slice(0, Math.min(name.length - ending.length, 2 * MAX_LENGTH))];
  return stem.slice(0, MAX_LENGTH - ending.length).join("") + ending;
}

/** The name of a file that came without one: that of its field. */
export function nameAfter(path: string, contentType: string): string {
  const stem =
    path
      .split(".")
      .filter((key) => !/^(\d+|-)$/.test(key))
      .at(-1) ?? "file";
  const ending = extension(contentType);
  return ending ? `${stem}.${ending}` : stem;
}
