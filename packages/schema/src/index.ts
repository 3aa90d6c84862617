export type { FieldDescription } from "./describe.js";
export {
  AuthenticationError,
  BacklotError,
  ConflictError,
  type ErrorDetails,
  type Issue,
  LimitError,
  MediaTypeError,
  ModelError,
  NotFoundError,
  RateLimitError,
  RightsError,
  StaleError,
  UnavailableError,
  ValidationError,
} from "./errors.js";
export type { Field, FieldOptions, FieldRules, Fields } from "./field.js";
export type { Filter, Operators } from "./filter/types.js";
export type { ChangesOf, Computed, InputOf, JsonOf, Scalar, ValuesOf } from "./infer.js";
export type { Json, JsonObject } from "./json.js";
export { type PatchOperation, patch } from "./patch.js";
export type { Right, User } from "./rights.js";
export { type Schema, schema } from "./schema.js";
export { select } from "./selector.js";
export type { Encoding } from "./types/custom.js";
export type { DictField } from "./types/dict.js";
export * as field from "./types/index.js";
export type { ListField } from "./types/list.js";
export type { Choice } from "./types/union.js";
