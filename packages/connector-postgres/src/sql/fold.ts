import { FOLDED_LETTERS } from "@backlot/schema/internal";
import { ICU } from "../storage/types.js";

/** ASCII text needs none of the Unicode steps, which cost ten times as much. */
function folded(text: string, unicode: string): string {
  const ascii = `lower(${text} collate "C")`;
  return `(case when octet_length(${text}) = length(${text}) then ${ascii} else ${unicode} collate "C" end)`;
}

/** `foldCase`, in SQL. */
export function foldCaseSql(text: string): string {
  return folded(text, `replace(lower(${text} ${ICU}), 'ς', 'σ')`);
}

/** `foldAccents`, in SQL. Trigram indexes are on this very expression, so it is a stored format. */
export function foldAccentsSql(text: string): string {
  const bare = `regexp_replace(normalize(${text} ${ICU}, nfd), '[\u0300-\u036f]', '', 'g')`;
  const letters = Object.entries(FOLDED_LETTERS);
  return folded(
    text,
    letters.reduce((sql, [from, to]) => `replace(${sql}, '${from}', '${to}')`, `lower(${bare})`),
  );
}
