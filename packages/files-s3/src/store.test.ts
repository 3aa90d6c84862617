import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { CreateMultipartUploadCommand, ListMultipartUploadsCommand } from "@aws-sdk/client-s3";
import { storeConformance } from "@backlot/files/conformance";
import { afterAll, describe, expect, it } from "vitest";
import { minioPath, startS3 } from "./server.fixture.js";
import { s3Store } from "./store.js";

const s3 = await startS3();
afterAll(() => s3.close());

storeConformance("S3", {
  describe,
  it,
  create: async () => s3Store({ ...(await s3.bucket()), prefix: "under/here" }),
});

it("keeps two prefixes of one bucket apart", async () => {
  const options = await s3.bucket();
  const [one, other] = ["a", "ab"].map((prefix) => s3Store({ ...options, prefix }));
  await other.write("t_1/files/x", Readable.from(Buffer.from("kept")));
  await one.removeAll("t_1/");
  expect(await one.read("t_1/files/x")).toBeUndefined();
  expect(await (await other.read("t_1/files/x")).toArray()).toEqual([Buffer.from("kept")]);
});

it("tells a missing bucket from a missing file", async () => {
  const store = s3Store({ ...(await s3.bucket()), bucket: "absent" });
  await expect(store.read("t_1/files/x")).rejects.toMatchObject({ name: "NoSuchBucket" });
  expect(() => s3Store({} as never)).toThrow("needs the name of a bucket");
});

it("signs its requests, and takes a refusal for no missing file", async ({ skip }) => {
  skip(!minioPath, "minio is not installed, and fauxqs checks no signatures");
  const options = await s3.bucket();
  const prefix = "Résumé & 100% +more";
  await s3Store({ ...options, prefix }).write("t_1/files/x", Readable.from(Buffer.from("kept")));
  expect(await Readable.from(s3Store({ ...options, prefix }).list("t_1/")).toArray()).toMatchObject([
    { key: "t_1/files/x" },
  ]);
  const stranger = s3Store({
    ...options,
    prefix,
    credentials: { ...options.credentials, secretAccessKey: "wrong" },
  });
  await expect(stranger.read("t_1/files/x")).rejects.toMatchObject({ name: "SignatureDoesNotMatch" });
});

it("leaves no parts of an upload that fails", async ({ skip }) => {
  skip(!minioPath, "minio is not installed, and fauxqs cannot list unfinished uploads");
  const options = await s3.bucket();
  const [Bucket, Key] = [options.bucket, "t_1/files/x"];
  const unfinished = async () =>
    (await s3.client.send(new ListMultipartUploadsCommand({ Bucket, Prefix: Key }))).Uploads ?? [];
  async function* cut() {
    yield Buffer.alloc(11 * 1024 * 1024);
    await expect.poll(unfinished, { timeout: 20_000 }).toHaveLength(1);
    throw new Error("cut short");
  }
  await expect(s3Store(options).write(Key, Readable.from(cut()))).rejects.toThrow("cut short");
  expect(await unfinished()).toEqual([]);
  await s3.client.send(new CreateMultipartUploadCommand({ Bucket, Key }));
  await s3Store(options).removeUnfinished(Key, new Date(8.64e15));
  expect(await unfinished()).toEqual([]);
});

// MinIO lists unfinished uploads only for one whole key, so this answers as S3's reference describes.
it("aborts the unfinished uploads that are old, page by page", async () => {
  const aborted: string[] = [];
  const upload = (id: string, at: string) =>
    `<Upload><Key>t_1/files/${id}</Key><UploadId>${id}</UploadId><Initiated>${at}</Initiated></Upload>`;
  const server = createServer((req, res) => {
    const query = new URL(req.url, "http://127.0.0.1").searchParams;
    if (req.method === "DELETE") {
      aborted.push(query.get("uploadId"));
      return res.writeHead(204).end();
    }
    const page = query.has("key-marker")
      ? upload("c", "2020-01-02T00:00:00Z")
      : `<IsTruncated>true</IsTruncated><NextKeyMarker>b</NextKeyMarker>${upload("a", "2020-01-01T00:00:00Z")}${upload("b", "2020-03-01T00:00:00Z")}`;
    res.end(
      `<ListMultipartUploadsResult>${query.get("prefix") === "t_1/" ? page : ""}</ListMultipartUploadsResult>`,
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  await s3Store({ ...(await s3.bucket()), endpoint }).removeUnfinished("t_1/", new Date("2020-02-01"));
  server.close().closeAllConnections();
  expect(aborted).toEqual(["a", "c"]);
});
