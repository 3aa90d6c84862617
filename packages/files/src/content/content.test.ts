import { expect, it } from "vitest";
import { cleanName, nameAfter } from "./name.js";
import { isAllowed, judgeType } from "./type.js";

const hex = (digits: string) => Buffer.concat([Buffer.from(digits, "hex"), Buffer.alloc(64)]);
const text = (content: string) => Buffer.from(content);
const PNG = hex("89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c4890000000a49444154");
const NOISE = hex("0102030405");
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';

it.each([
  ["a PNG called a PDF", PNG, "application/pdf", "a.pdf", "image/png"],
  ["a PNG's bare signature", PNG.subarray(0, 8), undefined, undefined, "image/png"],
  ["a TIFF whose directory is at its far end", hex("49492a0000001000"), undefined, undefined, "image/tiff"],
  ["a JPEG", hex("ffd8ffe000104a464946"), undefined, undefined, "image/jpeg"],
  ["a PDF that is all text", text("%PDF-1.4\n%%EOF"), "text/plain", undefined, "application/pdf"],
  ["text called a PNG", text("hello"), "image/png", "a.png", "text/plain"],
  ["noise called a PNG", NOISE, "image/png", "a.png", "application/octet-stream"],
  ["noise called a made-up image", NOISE, "image/jpg", undefined, "application/octet-stream"],
  ["noise called text", NOISE, "text/csv", "a.csv", "application/octet-stream"],
  ["noise of an unsigned type", NOISE, "application/x-sample", "a.bin", "application/x-sample"],
  ["HTML called an SVG", text(`<html>${SVG}`), "image/svg+xml", "a.svg", "text/plain"],
  ["XML called an SVG", text('<?xml version="1.0"?><a/>'), "image/svg+xml", "a.svg", "application/xml"],
  [
    "an SVG called a PNG",
    text(`<?xml version="1.0"?><!-- <b> -->${SVG}`),
    "image/png",
    "a.png",
    "image/svg+xml",
  ],
  ["XML with no prolog", text("<a/>"), "application/xml", undefined, "application/xml"],
  ["CSV that starts like a bitmap", text("BMW,3\nAudi,4\n"), "text/csv", "a.csv", "text/csv"],
  ["CSV as Windows declares it", text("a,b\n"), "application/vnd.ms-excel", "a.csv", "text/csv"],
  ["CSV in Latin-1", Buffer.from("café,b\n", "latin1"), undefined, "a.csv", "text/csv"],
  ["CSV in UTF-16", Buffer.from("\ufeffa,b\n", "utf16le"), undefined, "a.csv", "text/csv"],
  ["JSON with parameters", text("{}"), "Application/JSON; charset=utf-8", undefined, "application/json"],
  ["an old Word file", hex("d0cf11e0a1b11ae1"), undefined, "a.doc", "application/msword"],
  ["a type with a line break", text("a"), "text/x\r\nSet-Cookie: a", undefined, "text/plain"],
  ["nothing, called a PNG", text(""), "image/png", "a.png", "text/plain"],
])("judges %s", async (_what, head, declared, filename, expected) => {
  expect(await judgeType(head, declared, filename)).toBe(expected);
});

it("allows a type by its name, another of its names, or its family", () => {
  expect(isAllowed("image/webp", ["image/*"])).toBe(true);
  expect(isAllowed("application/xml", ["text/xml"])).toBe(true);
  expect(isAllowed("imagex/webp", ["image/*"])).toBe(false);
  expect(isAllowed("application/x-one", ["application/x-other"])).toBe(false);
});

it.each([
  ["Résumé 日本.pdf", "Résumé 日本.pdf"],
  ["../../a.txt", "a.txt"],
  ["C:\\Sample\\a.txt", "a.txt"],
  ["a\r\n\0\ud800\u202eb.txt", "ab.txt"],
  [".env", ".env"],
  ["..", undefined],
  [`${"😀".repeat(300)}.pdf`, `${"😀".repeat(251)}.pdf`],
])("cleans the name %#", (given, expected) => expect(cleanName(given)).toBe(expected));

it("names a nameless file after its field", () => {
  expect(nameAfter("album.photos.2", "image/png")).toBe("photos.png");
});

it("is not held up by text that starts with one endless tag", async () => {
  const head = text(`<${"a".repeat(65_000)}`);
  for (let i = 0; i < 20; i++) expect(await judgeType(head, undefined, undefined)).toBe("text/plain");
});
