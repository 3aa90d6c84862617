import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import type { AddressInfo } from "node:net";
import { backoffice, collection, field, type User } from "@backlot/core";
import { routes } from "@backlot/http";
import { type TransferLimits, transfer } from "@backlot/transfer";
import express from "express";
import { expect, onTestFinished, test } from "vitest";
import { asSystem, itemsOf, useDatabase } from "./apps.js";

const isBoss = (user: User) => user.login === "boss";
const own = (user: User) => isBoss(user) || { owner: user.login };
const model = backoffice("desk", [
  collection("notes", {
    text: field.string(),
    due: field.date(),
    owner: field.string(),
    grade: field.int({ rights: { read: (user) => isBoss(user) || { text: "graded" } } }),
  }).rights({ read: own, modify: own, create: (user) => user.login !== "reader" && own(user) }),
]);
const database = useDatabase();

async function serve(limits: Partial<TransferLimits> = {}) {
  const app = await database.open(model, { limits: { pageSize: 10 } });
  const authenticate = ({ headers }: IncomingMessage) =>
    headers.from ? { _id: headers.from, login: headers.from, roles: [] } : undefined;
  const server = express()
    .use(routes(app, { authenticate, plugins: [transfer({ limits })] }))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/desk/notes`;
  const post = async (body: RequestInit["body"], query = "", from = "boss") => {
    const answer = await fetch(`${url}/_import${query}`, {
      method: "POST",
      body,
      headers: { from },
      duplex: "half",
    });
    return [answer.status, await answer.json()];
  };
  const get = (query = "", from = "boss") => fetch(`${url}/_export${query}`, { headers: { from } });
  return { app, server, url, post, get };
}

function formOf(parts: Record<string, string | Blob>): FormData {
  const form = new FormData();
  for (const [name, part] of Object.entries(parts)) form.append(name, part);
  return form;
}

test("a file comes as the body or as the part file", async () => {
  const { post, get } = await serve();
  expect(await post("_id,text\n1,a", "?_dry_run=true")).toEqual([200, { created: 1, updated: 0 }]);
  expect(await post("_id;due\n1;03/04/2026", "?_date_order=dmy")).toEqual([200, { created: 1, updated: 0 }]);
  expect(await post(formOf({ file: new Blob(["_id,text\n1,b\n2,c"]) }), "?_upsert")).toEqual([
    200,
    { created: 1, updated: 1 },
  ]);
  expect(await post(formOf({ file: await (await get("?_format=xlsx")).blob() }), "?_upsert=true")).toEqual([
    200,
    { created: 0, updated: 2 },
  ]);
  const answer = await get("?_sort=-text&_fields=text,due&_page=1");
  expect(await answer.text()).toBe("_id,text,due\n2,c,\n1,b,2026-04-03\n");
  expect(Object.fromEntries(answer.headers)).toMatchObject({
    "content-type": "text/csv; charset=utf-8",
    "content-disposition": 'attachment; filename="notes.csv"',
    "cache-control": "no-store",
  });
});

test("bad rows are a 400 with a row on each issue, and the count", async () => {
  const { post } = await serve();
  const [status, body] = await post(`text,grade\n${"a,high\n".repeat(150)}`);
  expect([status, body.error, body.count, body.issues.length]).toEqual([400, "ValidationError", 150, 100]);
  expect(body.issues[0]).toEqual({ row: 2, path: "grade", message: 'has "high", which is not a number' });
});

test("a wrong request is refused, and stores nothing", async () => {
  const { app, post } = await serve({ uploadSize: 1000 });
  const file = new Blob(["text\na"]);
  const large = new Blob([`text\n${"a\n".repeat(500_000)}`]);
  const cutShort = new Blob(
    ['--b\r\ncontent-disposition: form-data; name="file"; filename="a"\r\n\r\ntext\na'],
    { type: "multipart/form-data; boundary=b" },
  );
  const cases: [RequestInit["body"], string, number, string][] = [
    [file, "?_dryrun=true", 400, "_dryrun"],
    [file, "?_decimal=dot", 400, "point, comma"],
    ["", "", 400, "empty"],
    [formOf({ file, _dry_run: "true" }), "", 400, "_dry_run"],
    [formOf({}), "", 400, "file is required"],
    [cutShort, "", 400, "whole"],
    [new Blob(["text\na"], { type: "multipart/form-data" }), "", 400, "whole"],
    ["%PDF-1.7", "", 415, "PDF"],
    [large, "", 413, "1000 bytes"],
    [large.stream(), "", 413, "1000 bytes"],
    [formOf({ file: large.slice(0, 2000) }), "", 413, "1000 bytes"],
  ];
  for (const [body, query, status, cause] of cases)
    expect(await post(body, query)).toMatchObject([status, { message: expect.stringContaining(cause) }]);
  expect(await itemsOf(app, "notes")).toEqual([]);
});

test("a form that its parser throws on fails the request, and not the process", async () => {
  const { url } = await serve();
  const headers = { from: "boss", "content-type": "multipart/form-data; boundary=b" };
  const sending = request(`${url}/_import`, { method: "POST", headers });
  const boundary = "\r\n--b\r\n";
  const name = 'Content-Disposition: form-data; name="file"';
  // Each piece is a chunk of its own, which it takes.
  for (const piece of ["--b\r\n", name, boundary, "\r\n\r\n", `x: ${"x".repeat(50)}`, "x", boundary])
    sending.write(piece);
  const [answer] = await once(sending.end(), "response");
  expect(answer.resume().statusCode).toBe(400);
});

test("import and export obey rights on items and fields", async () => {
  const { post, get } = await serve();
  await post("_id,text,owner,grade\n1,mine,ann,5\n2,graded,ann,6\n3,theirs,bob,7");
  const file = await (await get("", "ann")).text();
  expect(file).toBe("_id,text,due,owner,grade\n1,mine,,ann,\n2,graded,,ann,6\n");
  expect(await post(file, "?_upsert", "ann")).toEqual([200, { created: 0, updated: 2 }]);
  expect(await post("owner\nann\nbob", "", "ann")).toMatchObject([
    400,
    { issues: [{ row: 3, message: expect.stringContaining("may not create") }] },
  ]);
  expect(await post("_id,owner\n3,ann", "?_upsert", "ann")).toMatchObject([
    400,
    { issues: [{ row: 2, path: "_id" }] },
  ]);
  expect(await post("owner\nreader", "", "reader")).toMatchObject([403, { error: "RightsError" }]);
  expect([(await post("text\na", "", ""))[0], (await get("", "")).status]).toEqual([401, 401]);
  expect(await (await get("?_fields=owner,grade")).text()).toBe(
    "_id,owner,grade\n1,ann,5\n2,ann,6\n3,bob,7\n",
  );
});

test.each(["?_format=pdf", "?colour=red", "?_sort=colour&_format=xlsx", "?_fields=colour"])(
  "an export with %s is a 400, not a download",
  async (query) => {
    const answer = await (await serve()).get(query);
    expect([answer.status, answer.headers.get("content-disposition")]).toEqual([400, null]);
  },
);

test("an upload holds no connection while it arrives", async () => {
  const { server, url } = await serve();
  const upload = request(`${url}/_import`, { method: "POST", headers: { from: "boss" } });
  upload.write(`text\n${"a\n".repeat(1500)}`);
  const [incoming] = (await once(server, "request")) as [IncomingMessage];
  await expect.poll(() => incoming.readableDidRead, { timeout: 30_000 }).toBe(true);
  expect(database.busy()).toBe(0);
  const [answer] = (await once(upload.end(), "response")) as [IncomingMessage];
  expect(answer.resume().statusCode).toBe(200);
});

test("a client that leaves an export, or stops reading it, frees its connection", async () => {
  for (const stalls of [false, true]) {
    const { app, url } = await serve({ stallSeconds: stalls ? 0.2 : 600 });
    // More than the sockets' buffers hold, even compressed.
    const text = randomBytes(150_000).toString("base64");
    await asSystem(() => Promise.all(Array.from({ length: 80 }, () => app.notes.create({ text }))));
    for (const format of stalls ? ["csv"] : ["csv", "xlsx"]) {
      const download = request(`${url}/_export?_format=${format}`, { headers: { from: "boss" } }).end();
      await once(download, "response");
      if (!stalls) {
        expect(database.busy()).toBe(1);
        download.destroy();
      }
      await expect.poll(database.busy, { timeout: 30_000 }).toBe(0);
      download.destroy();
    }
  }
});
