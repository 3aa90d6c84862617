// For Backlot's own packages. Nothing here is promised to stay.
export { scopeOf } from "./app/app.js";
export { type Call, reading, type Scope, type WriteCall, writing } from "./app/call.js";
export { type BatchRow, Resource, type WriteOptions } from "./app/resource.js";
export type { AppMethods, FieldsByName } from "./app/types.js";
export { currentContext, withContext, withNewContext } from "./context/context.js";
export { currentFrame, type Frame, inFrame } from "./context/frame.js";
export { anonymous, guest, userOf } from "./context/user.js";
export { type BackofficeTypes, bind, defineBackoffice, modelsOf } from "./definition/backoffice.js";
export type { CollectionTypes } from "./definition/collection.js";
export type { SortPath } from "./definition/spec.js";
export { describeApp } from "./describe/describe.js";
export { defaultLimits } from "./limits.js";
export * from "./model/lifecycle.js";
export { type Compiled, type Model, targetOf } from "./model/model.js";
export type { ListQuery, Search } from "./read/list.js";
export type { ReadOptions } from "./read/wanted.js";
