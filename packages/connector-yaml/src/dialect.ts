import type { DocumentOptions, ParseOptions, ScalarTag, SchemaOptions, Tags } from "yaml";

const CORE = "tag:yaml.org,2002:";

/** Python reads a number with an exponent as text unless it has a point. */
function numberText(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  const text = Number.isInteger(value) ? value.toExponential() : String(value);
  return text.includes(".") ? text : text.replace("e", ".0e");
}

/** Where the library reads more as a number or a boolean than PyYAML does, which leaves such text unquoted. */
const NARROWER: [sample: string, test: RegExp][] = [
  ["yes", /^(?:[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/],
  ["no", /^(?:[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/],
  ["19", /^[-+]?(?:0|[1-9][0-9_]*)$/],
  ["1.0e+3", /^(?:[-+]?[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)[eE][-+][0-9]+$/],
  ["1.5", /^(?:[-+]?[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*)$/],
  ["1:30", /^[-+]?[1-9][0-9_]*(?::[0-5]?[0-9])+$/],
];

function adapt(tag: Tags[number]): Tags[number] {
  if (typeof tag === "string" || tag.collection) return tag;
  const test = NARROWER.find(([sample]) => tag.test?.test(sample))?.[1] ?? tag.test;
  const adapted = { ...tag, test } as ScalarTag;
  if (tag.tag === `${CORE}timestamp`) adapted.stringify = (node) => node.source ?? "";
  if (tag.tag === `${CORE}int` || tag.tag === `${CORE}float`) {
    const usual = tag.stringify as NonNullable<ScalarTag["stringify"]>;
    adapted.stringify = (node, ...rest) =>
      Number.isFinite(node.value) && !node.source
        ? numberText(node.value as number)
        : (node.source ?? usual(node, ...rest));
  }
  return adapted;
}

/** YAML 1.1 as backo reads and writes it. */
export const DIALECT: DocumentOptions & ParseOptions & SchemaOptions = {
  version: "1.1",
  compat: "yaml-1.1",
  intAsBigInt: true,
  merge: false,
  customTags: (tags) =>
    tags.filter((tag) => typeof tag === "string" || tag.tag !== `${CORE}merge`).map(adapt),
};
