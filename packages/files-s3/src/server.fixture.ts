import { CreateBucketCommand, S3Client } from "@aws-sdk/client-s3";
import { buildApp } from "fauxqs";

/** Starts an S3 server on loopback. `bucket()` makes an empty bucket, and gives the options that reach it. */
export async function startS3() {
  const server = buildApp({ logger: false });
  const endpoint = await server.listen({ host: "127.0.0.1", port: 0 });
  // All is given, so that the SDK looks nowhere else for a region or for credentials.
  const config = {
    endpoint,
    region: "us-east-1",
    defaultsMode: "standard",
    credentials: { accessKeyId: "sample", secretAccessKey: "sample" },
  } as const;
  const client = new S3Client({ ...config, forcePathStyle: true });
  let made = 0;
  return {
    async bucket() {
      const bucket = `sample-${++made}`;
      await client.send(new CreateBucketCommand({ Bucket: bucket }));
      return { ...config, bucket };
    },
    async close() {
      client.destroy();
      await server.close();
    },
  };
}
