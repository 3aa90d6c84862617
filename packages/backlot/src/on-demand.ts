// The MongoDB and AWS drivers are slow to load and most apps use neither, so each loads at its first call.
import { createRequire } from "node:module";
import type * as Mongo from "@backlot/connector-mongo";
import type * as S3 from "@backlot/files-s3";

// Node's `require` of an ES module is synchronous, and gives the same instance as `import`.
const require = createRequire(import.meta.url);

/** A connector that keeps collections in MongoDB. */
export const mongo: typeof Mongo.mongo = (options) =>
  (require("@backlot/connector-mongo") as typeof Mongo).mongo(options);

/** A file store in S3, or in any server that speaks it. */
export const s3Store: typeof S3.s3Store = (options) =>
  (require("@backlot/files-s3") as typeof S3).s3Store(options);
