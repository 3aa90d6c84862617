import { Readable } from "node:stream";
import {
  AbortMultipartUploadCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  ListMultipartUploadsCommand,
  type ListMultipartUploadsOutput,
  type MultipartUpload,
  paginateListObjectsV2,
  S3Client,
  type S3ClientConfig,
} from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import type { FileStore } from "@backlot/files";

/** The options of `s3Store`. All but its own two go to the AWS SDK's client: `region`, `endpoint`, `credentials`. */
export interface S3StoreOptions extends S3ClientConfig {
  /** It must exist. */
  readonly bucket: string;
  /** Goes before every key, for a bucket that holds other things too. */
  readonly prefix?: string;
}

/** Each part in flight holds 5 MB, and two keep a link busy while the next one fills. */
const PARTS_AT_ONCE = 2;
const REMOVALS_AT_ONCE = 16;

/** The SDK waits for ever by default, and lets 50 slow downloads hold up every other request. */
const HTTP = {
  connectionTimeout: 5000,
  socketTimeout: 60_000,
  httpAgent: { maxSockets: Infinity },
  httpsAgent: { maxSockets: Infinity },
};

/** A store in a bucket of S3, or of any server that speaks its protocol. */
export function s3Store({ bucket: Bucket, prefix = "", ...config }: S3StoreOptions): FileStore {
  if (typeof Bucket !== "string" || Bucket === "")
    throw new TypeError("s3Store() needs the name of a bucket");
  const root = prefix.replace(/^\/+/, "").replace(/([^/])$/, "$1/");
  const client = new S3Client({
    requestHandler: HTTP,
    // Other servers seldom have a host name for each bucket, or the checksums that S3 has lately added.
    ...(config.endpoint !== undefined && {
      forcePathStyle: true,
      requestChecksumCalculation: "WHEN_REQUIRED",
      responseChecksumValidation: "WHEN_REQUIRED",
    }),
    ...config,
  });

  const pages = (under: string) => paginateListObjectsV2({ client }, { Bucket, Prefix: root + under });
  const removeObject = (Key: string | undefined) => client.send(new DeleteObjectCommand({ Bucket, Key }));

  async function* unfinished(under: string): AsyncGenerator<MultipartUpload> {
    let page: ListMultipartUploadsOutput | undefined;
    do {
      const from = { KeyMarker: page?.NextKeyMarker, UploadIdMarker: page?.NextUploadIdMarker };
      page = await client
        .send(new ListMultipartUploadsCommand({ Bucket, Prefix: root + under, ...from }))
        .catch(unlessUnsupported);
      yield* page?.Uploads ?? [];
    } while (page?.IsTruncated && page.NextKeyMarker);
  }

  return {
    async write(key, content) {
      const params = { Bucket, Key: root + key, Body: Readable.from(content, { objectMode: false }) };
      await new Upload({ client, params, queueSize: PARTS_AT_ONCE }).done();
    },
    async read(key, range) {
      const Range = range && `bytes=${range.start}-${range.end}`;
      try {
        return (await client.send(new GetObjectCommand({ Bucket, Key: root + key, Range }))).Body as Readable;
      } catch (error) {
        if ((error as Error).name === "NoSuchKey") return undefined;
        throw error;
      }
    },
    async remove(key) {
      await removeObject(root + key);
    },
    async *list(under) {
      for await (const { Contents = [] } of pages(under)) {
        for (const { Key = "", Size = 0, LastModified = new Date() } of Contents)
          yield { key: Key.slice(root.length), size: Size, modified: LastModified };
      }
    },
    async removeUnfinished(under, before) {
      for await (const { Key, UploadId, Initiated } of unfinished(under)) {
        if (!Initiated || Initiated > before) continue;
        await client
          .send(new AbortMultipartUploadCommand({ Bucket, Key, UploadId }))
          .catch((error: Error) => {
            // Another host's sweep came first.
            if (error.name !== "NoSuchUpload") throw error;
          });
      }
    },
    async removeAll(under) {
      for await (const { Contents = [] } of pages(under)) {
        for (let i = 0; i < Contents.length; i += REMOVALS_AT_ONCE)
          await Promise.all(Contents.slice(i, i + REMOVALS_AT_ONCE).map(({ Key }) => removeObject(Key)));
      }
    },
  };
}

/** Where unfinished uploads cannot or may not be listed, the bucket's own lifecycle rule has to remove them. */
function unlessUnsupported(error: Error): undefined {
  if (error.name !== "NotImplemented" && error.name !== "AccessDenied") throw error;
  return undefined;
}
