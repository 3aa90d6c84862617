import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { lexer, marked, type Token, type Tokens } from "marked";
import { packagesOf } from "../../scripts/packages.js";
import { root } from "../support/project.js";

const folders: string[] = [".", "docs", ...packagesOf(root).map(({ folder }) => folder)];

/** Every page of the manual, and every README, relative to the checkout. */
export const pages: string[] = folders.flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name)),
);

/** A page's Markdown tokens, at any depth, in order. */
export function tokensOf(page: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(lexer(readFileSync(join(root, page), "utf8")), (token) => void tokens.push(token));
  return tokens;
}

/** A fenced block. Its first line may name a language, and then say `fragment` or `title="file"`. */
export interface Block {
  readonly language: string | undefined;
  readonly fragment: boolean;
  readonly title: string | undefined;
  readonly text: string;
}

/** A page's fenced blocks. */
export function blocksOf(page: string): Block[] {
  return tokensOf(page)
    .filter((token): token is Tokens.Code => token.type === "code")
    .map(({ lang = "", text }) => ({
      language: lang.split(" ")[0],
      fragment: / fragment\b/.test(lang),
      title: / title="([^"]+)"/.exec(lang)?.[1],
      text,
    }));
}
