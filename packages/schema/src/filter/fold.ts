/** Letters that Unicode does not decompose into a plain letter and an accent. */
export const FOLDED_LETTERS: Readonly<Record<string, string>> = {
  ø: "o",
  ł: "l",
  đ: "d",
  ħ: "h",
  ı: "i",
  ς: "σ",
  ß: "ss",
  æ: "ae",
  œ: "oe",
};

const UNDECOMPOSED = new RegExp(`[${Object.keys(FOLDED_LETTERS).join("")}]`, "g");

/** Text in lower case, for `$contains`. A final sigma is made plain, since a fragment ends where a word may not. */
export function foldCase(text: string): string {
  return text.toLowerCase().replaceAll("ς", "σ");
}

/** Text without case or accents, for `_q`. A store that searches by itself must fold in these same steps. */
export function foldAccents(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replace(UNDECOMPOSED, (letter) => FOLDED_LETTERS[letter] as string);
}
