import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CreateBucketCommand, S3Client } from "@aws-sdk/client-s3";
import { buildApp } from "fauxqs";
import { freePort, programPath, startProgram } from "../../../test/support/programs.js";

const credentials = { accessKeyId: "sample", secretAccessKey: "sample-secret" };

/** Where MinIO is installed, if it is. */
export const minioPath = programPath("minio");

async function startMinio(path: string) {
  const folder = await mkdtemp(join(tmpdir(), "backlot-minio-"));
  const address = `127.0.0.1:${await freePort()}`;
  const env = {
    HOME: folder,
    MINIO_ROOT_USER: credentials.accessKeyId,
    MINIO_ROOT_PASSWORD: credentials.secretAccessKey,
    MINIO_BROWSER: "off",
    MINIO_UPDATE: "off",
    MINIO_CALLHOME_ENABLE: "off",
  };
  const kill = await startProgram(path, ["server", "--address", address, join(folder, "data")], "API: http", {
    env,
  });
  return { endpoint: `http://${address}`, stop: () => kill().then(() => rm(folder, { recursive: true })) };
}

async function startFauxqs() {
  const server = buildApp({ logger: false });
  return { endpoint: await server.listen({ host: "127.0.0.1", port: 0 }), stop: () => server.close() };
}

/**
 * Starts an S3 server on loopback: MinIO if it is installed, and otherwise fauxqs, which checks no signatures.
 * `bucket()` makes an empty bucket, and gives the options that reach it.
 */
export async function startS3() {
  const { endpoint, stop } = await (minioPath ? startMinio(minioPath) : startFauxqs());
  // All is given, so that the SDK looks nowhere else for a region or for credentials.
  const config = { endpoint, region: "us-east-1", defaultsMode: "standard", credentials } as const;
  const client = new S3Client({ ...config, forcePathStyle: true });
  let made = 0;
  return {
    client,
    async bucket() {
      const bucket = `sample-${++made}`;
      await client.send(new CreateBucketCommand({ Bucket: bucket }));
      return { ...config, bucket };
    },
    async close() {
      client.destroy();
      await stop();
    },
  };
}
