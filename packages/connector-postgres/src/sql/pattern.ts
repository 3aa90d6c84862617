/** The most repeats that Postgres can count. */
const MAX_REPEATS = 255;

/** Postgres copies what a counted repeat holds, and compiles large results slowly. */
const MAX_GROUP_REPEATS = 8;

/** RE2's classes hold ASCII alone, where those of Postgres follow the locale. */
const CLASSES: Readonly<Record<string, string>> = { d: "0-9", w: "0-9A-Za-z_", s: "\\t\\n\\f\\r " };
const CONTROLS: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f", v: "\v" };

/** The two letters outside ASCII that RE2 takes for another case of one inside it. */
const THIRD_CASES: Readonly<Record<string, string>> = { k: "\u212a", s: "\u017f" };

const TOKEN =
  /\[(?<negated>\^)?(?<members>(?:\\.|[^\\[\]])+)\]|(?<repeat>[*+?]|\{(?<least>0|[1-9]\d*)(?:,(?<most>0|[1-9]\d*)?)?\})\??|\((?:\?:)?|\\.|./gsu;
const MEMBER = /(\\.|.)(?:-(\\.|.))?/gsu;

function escaped(letter: string): string {
  if (/[0-9A-Za-z]/.test(letter)) return letter;
  return `\\U${(letter.codePointAt(0) as number).toString(16).padStart(8, "0")}`;
}

/** The one character that a token stands for, if it is that simple. */
function letterOf(token: string): string | undefined {
  if (!token.startsWith("\\")) return token;
  const letter = token.slice(1);
  return /^[ -/:-@[-`{-~]$/.test(letter) ? letter : CONTROLS[letter];
}

/** The members of a class for the characters from `first` to `last`. */
function range(first: string, last: string, anyCase: boolean): string | undefined {
  let members = first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
  if (!anyCase) return members;
  if (last > "\x7f") return first === last && !/\p{Cased}/u.test(first) ? members : undefined;
  for (let code = first.charCodeAt(0); code <= last.charCodeAt(0); code++) {
    const lower = String.fromCharCode(code).toLowerCase();
    if (/[a-z]/.test(lower)) members += lower + lower.toUpperCase() + (THIRD_CASES[lower] ?? "");
  }
  return members;
}

function member(first: string, last: string | undefined, anyCase: boolean): string | undefined {
  const named = first.startsWith("\\") ? CLASSES[first.slice(1)] : undefined;
  if (named) {
    if (last !== undefined) return undefined;
    return anyCase && first === "\\w" ? named + Object.values(THIRD_CASES).join("") : named;
  }
  const from = letterOf(first);
  const to = letterOf(last ?? first);
  return from === undefined || to === undefined ? undefined : range(from, to, anyCase);
}

function atom(token: string, groups: Partial<Record<string, string>>, anyCase: boolean): string | undefined {
  if (token === ".") return token;
  if (token === "[") return undefined;
  const opposite = /^\\[DWS]$/.test(token);
  const members = groups.members
    ? [...groups.members.matchAll(MEMBER)].map(([, first = "", last]) => member(first, last, anyCase))
    : [member(opposite ? token.toLowerCase() : token, undefined, anyCase)];
  if (members.includes(undefined)) return undefined;
  return `[${opposite || groups.negated ? "^" : ""}${members.join("")}]`;
}

/**
 * A valid RE2 pattern in Postgres's own flavour. It is `undefined` unless the two are sure to agree: for Unicode
 * and POSIX classes, word boundaries, flags other than a leading `i` or `s`, and large repeats.
 */
export function translatePattern(pattern: string): string | undefined {
  const flags = /^\(\?[is]+\)/.exec(pattern)?.[0] ?? "";
  let result = "";
  let previous: "atom" | "group" | "other" = "other";
  let counted = false;
  for (const { 0: token, groups = {} } of pattern.slice(flags.length).matchAll(TOKEN)) {
    let piece: string | undefined;
    if (groups.repeat) {
      const count = Number(groups.most ?? groups.least ?? 0);
      const limit = previous === "atom" ? MAX_REPEATS : counted ? 1 : MAX_GROUP_REPEATS;
      if (previous === "other" || count > limit) return undefined;
      counted ||= count > 1;
      [piece, previous] = [groups.repeat, "other"];
    } else if (token.startsWith("(")) [piece, previous] = ["(?:", "other"];
    else if (token === ")") [piece, previous] = [token, "group"];
    else if (token === "|" || token === "^" || token === "$") [piece, previous] = [token, "other"];
    else [piece, previous] = [atom(token, groups, flags.includes("i")), "atom"];
    if (piece === undefined) return undefined;
    result += piece;
  }
  return result;
}
