import { singularize } from "inflection";
import { formatNumber } from "../format/numbers.js";

interface Named {
  name: string;
  label?: string | null;
}

/** A name from code, in words: `unit_price` and `unitPrice` are "Unit price". */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replace(/[_-]+/g, " ")
    .trim();
  return sentence(words.toLowerCase());
}

/** Text with its first letter in upper case. */
export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The title of a collection, an action or a selection. */
export function titleOf({ name, label }: Named): string {
  return label ?? humanize(name);
}

/** What a collection's items are called within a sentence: "invoice lines". */
export function plural(collection: Named): string {
  // An abbreviation keeps its capitals.
  return titleOf(collection).replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase());
}

/** What one item is called within a sentence: "invoice line". */
export function singular(collection: Named): string {
  return plural(collection).replace(/\S+$/, (word) => singularize(word));
}

/** "1 track", "3,503 tracks". */
export function counted(count: number, collection: Named): string {
  return `${formatNumber(count)} ${count === 1 ? singular(collection) : plural(collection)}`;
}
