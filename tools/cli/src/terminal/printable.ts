/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Text as one line that a terminal shows, and cannot take for a command. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** Like `printable`, but line feeds stay. JSON is still the same JSON afterwards. */
export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}
