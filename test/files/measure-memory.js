// Usage, after a build: node test/files/measure-memory.js [disk|s3] [megabytes]
// Prints what an upload and a download add to the peak resident memory of a server in another process.
import { fork } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { buildApp } from "fauxqs";

const [kind = "disk", megabytes = "1024"] = process.argv.slice(2);
const MB = 1024 * 1024;

async function startS3() {
  const server = buildApp({ logger: false });
  const endpoint = await server.listen({ host: "127.0.0.1", port: 0 });
  await fetch(`${endpoint}/sample`, { method: "PUT" });
  const credentials = { accessKeyId: "sample", secretAccessKey: "sample" };
  return { endpoint, credentials, bucket: "sample", region: "us-east-1", defaultsMode: "standard" };
}

async function roundTrip(origin, size) {
  const [sent, received, block] = [createHash("sha1"), createHash("sha1"), randomBytes(MB)];
  async function* body() {
    yield '--b\r\nContent-Disposition: form-data; name="body"; filename="sample.bin"\r\n\r\n';
    for (let i = 0; i < size; i++) {
      sent.update(block);
      yield block;
    }
    yield "\r\n--b--";
  }
  const upload = request(`${origin}/office/papers`, {
    method: "POST",
    headers: { "content-type": "multipart/form-data; boundary=b" },
  });
  const [[answer]] = await Promise.all([once(upload, "response"), pipeline(body, upload)]);
  const { _id } = await json(answer);
  const [download] = await once(request(`${origin}/office/papers/${_id}/body`).end(), "response");
  for await (const chunk of download) received.update(chunk);
  if (sent.digest("hex") !== received.digest("hex")) throw new Error("The file came back changed");
}

const folder = await mkdtemp(join(tmpdir(), "backlot-files-"));
const s3 = kind === "s3" ? await startS3() : undefined;
const server = fork(new URL("server.js", import.meta.url), [JSON.stringify({ folder, s3 })]);
try {
  const [{ origin }] = await once(server, "message");
  const memory = async () => (await fetch(`${origin}/memory`)).json();
  await roundTrip(origin, 1);
  const { now } = await memory();
  await roundTrip(origin, Number(megabytes));
  const { peak } = await memory();
  console.log(
    `${kind}, ${megabytes} MB: ${Math.round(now / MB)} MB before, and ${Math.round((peak - now) / MB)} MB more at the peak`,
  );
} finally {
  server.kill();
  await rm(folder, { recursive: true });
}
process.exit();
