import { createRequire } from "node:module";
import { mongo, s3Store, ValidationError } from "backlot";
import * as schema from "backlot/schema";

// Both drivers are CommonJS, so this cache has them however they are loaded.
const { cache } = createRequire(import.meta.url);
const loaded = () =>
  ["mongodb", "@aws-sdk"].filter((name) =>
    Object.keys(cache).some((path) => path.includes(`/node_modules/${name}/`)),
  );

// Neither connects until it is used.
const atImport = loaded();
mongo({ url: "mongodb://127.0.0.1:1/sample" });
const afterMongo = loaded();
s3Store({
  bucket: "sample",
  region: "sample",
  endpoint: "http://127.0.0.1:1",
  credentials: { accessKeyId: "sample", secretAccessKey: "sample" },
});
const afterS3 = loaded();

console.log(
  JSON.stringify({
    atImport,
    afterMongo,
    afterS3,
    oneErrorClass: schema.ValidationError === ValidationError,
  }),
);
