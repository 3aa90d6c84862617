import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import GithubSlugger from "github-slugger";
import { expect, test } from "vitest";
import { root } from "../support/project.js";
import { pages, tokensOf } from "./pages.js";

function anchorsOf(page: string): string[] {
  const slugger = new GithubSlugger();
  return tokensOf(page).flatMap((token) => (token.type === "heading" ? slugger.slug(token.text) : []));
}

function resolves(page: string, link: string): boolean {
  const [path = "", anchor] = decodeURI(link).split("#");
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(root, target))) return false;
  return anchor === undefined || anchorsOf(target).includes(anchor);
}

test.each(pages)("the relative links and anchors of %s resolve", (page) => {
  const links = tokensOf(page).flatMap((token) =>
    token.type === "link" || token.type === "image" ? token.href : [],
  );
  expect(links.filter((link) => !/^[a-z]+:/.test(link) && !resolves(page, link))).toEqual([]);
});
