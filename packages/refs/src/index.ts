export { type RefField, type RefOptions, type RefsField, type RefsOptions, ref, refs } from "./fields.js";
