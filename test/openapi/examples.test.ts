import { auth } from "@backlot/auth";
import { runAs, system } from "@backlot/core";
import { memoryStore } from "@backlot/files";
import { library } from "@backlot/library";
import { store } from "@backlot/store";
import { expect, it } from "vitest";
import { usePostgres } from "../core/connectors.js";
import { contractOf, listen } from "./contract.js";

const { place } = usePostgres();
const credentials = { login: "admin", password: "sample password" };
const PNG =
  "base64:iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

async function open(backoffice) {
  const app = await backoffice.open(await place(), { files: { default: memoryStore() } });
  await runAs(system, () => app.users.create({ _id: "admin", ...credentials, roles: ["ADMIN"] }));
  const url = await listen(app, {
    plugins: [auth({ secret: "a sample secret that is only for these tests" })],
  });
  const { token } = await (
    await fetch(`${url}/login`, { method: "POST", body: new Blob([JSON.stringify(credentials)]) })
  ).json();
  return contractOf(url, app.name, { authorization: `Bearer ${token}` });
}

/** The routes that every collection has, on one of its items. */
async function tour(call, path, id) {
  const item = await call("GET", `${path}/${id}`);
  await call("PUT", `${path}/${id}`, item);
  await call("PATCH", `${path}/${id}`, [{ op: "test", path: "/_id", value: id }]);
  await call("GET", `${path}?_page=1&_total=false`);
  await call("POST", `${path}/_query`, { _filter: { _id: id }, _fields: ["_meta.version"], _sort: "-_id" });
  await call("POST", `${path}/_check`, { item: {}, path: Object.keys(item)[1] });
  await call("POST", `${path}/_meta`, item);
}

it("describes every request and answer of the library", async () => {
  const { call, untried } = await open(library);
  const [books, users] = ["/library/books", "/library/users"];
  await call("POST", users, { _id: "ann", login: "ann", email: "ann@example.com", avatar: PNG });
  const form = new FormData();
  form.set("_json", JSON.stringify({ _id: "1", title: "Sample", tags: ["a"], cover: PNG }));
  form.set("attachment", new File(["sample"], "sample.txt"));
  await call("POST", books, form);
  await call("POST", `${books}/_actions/borrow/1`, { user_id: "ann", return_date: "2999-01-01T00:00:00Z" });
  await call("POST", `${users}/_actions/toggle_role/ann`, { role: "USER" });
  await tour(call, books, "1");
  await tour(call, users, "ann");
  await call("GET", `${books}?_expand=borrow.user.rent.books`);
  expect((await call("GET", `${books}/_selections/borrowed`)).result).toEqual([["1", "Sample", "ann"]]);
  await call("POST", `${books}/_selections/borrowed`, { _page: 1 });
  for (const file of [`${books}/1/cover`, `${books}/1/attachment`, `${users}/ann/avatar`])
    await call("GET", file);
  await call("GET", `${books}/1/attachment`, undefined, { status: 206, headers: { range: "bytes=0-0" } });

  await call("POST", books, { pages: 0 }, { status: 400 });
  await call("GET", "/me", undefined, { status: 401, headers: { authorization: "" } });
  await call("GET", `${books}/none`, undefined, { status: 404 });
  await call("DELETE", `${users}/ann`, undefined, { status: 409 });
  await call("PUT", `${books}/1`, { pages: 2 }, { status: 412, headers: { "if-match": '"99"' } });
  await call("GET", `${books}?_page=99999`, undefined, { status: 413 });
  await call("PUT", `${books}/1`, { cover: "plain text" }, { status: 415 });
  await call("POST", "/library/_batch", [{ method: "GET", path: "/books/none" }], { status: 404 });

  await call("POST", `${books}/_actions/return/1`);
  await call("POST", books, { _id: "2", title: "Gone", pages: null });
  await call("POST", "/library/_batch", [
    { method: "PUT", path: "/books/2", body: { pages: 2 }, if_match: 1 },
  ]);
  await call("DELETE", `${books}/2`);
  expect((await call("GET", `${books}/_deleted`)).result).toHaveLength(1);
  await call("POST", `${books}/2/_history/1/restore`);
  await call("GET", `${books}/1/_history`);
  await call("DELETE", `${users}/ann`);
  await call("GET", "/library/_meta");
  await call("GET", "/me");
  await call("GET", "/me?_optional=true", undefined, { headers: { authorization: "" } });
  await call("POST", "/login", credentials);
  await call("POST", "/logout");
  await call("POST", "/me/password", { current: credentials.password, new: "a new sample password" });
  expect([...untried]).toEqual([]);
});

it("describes the store's items, plain and expanded", async () => {
  const { call, document } = await open(store);
  const person = {
    first_name: "Sample",
    last_name: "Person",
    email: "stanisław@example.pl",
    address: { city: "Oslo" },
  };
  const items = {
    genres: { name: "Sample" },
    media_types: { name: "Sample" },
    artists: { name: "Sample" },
    albums: { title: "Sample", artist: "1", cover: { content: PNG, filename: "cover.png" } },
    tracks: { name: "Sample", album: "1", media_type: { _id: "1" }, milliseconds: 1, unit_price: 0.99 },
    playlists: { name: "Sample", tracks: ["1"] },
    employees: { ...person, birth_date: "1990-01-02", user: "admin" },
    customers: { ...person, support_rep: "1" },
    invoices: { customer: "1", date: "2026-01-02T03:04:05Z", total: "0.99" },
    invoice_lines: { invoice: "1", track: "1", unit_price: "0.99", quantity: 1 },
    users: { login: "sales", roles: ["SALES"] },
  };
  for (const [name, item] of Object.entries(items))
    await call("POST", `/store/${name}`, { _id: "1", ...item });
  for (const name of Object.keys(items)) {
    await tour(call, `/store/${name}`, "1");
    const references = Object.entries(document.components.schemas[name].properties)
      .filter(([, { description }]) => description?.includes("Refers to"))
      .map(([key]) => key);
    expect(references).not.toEqual([]);
    await call("GET", `/store/${name}?_expand=${references}`);
  }
  await call("PUT", "/store/playlists/1", { tracks: { remove: ["1"] } });
  await call("GET", "/store/tracks/1?_fields=*,playlists,album.artist.name");
  await call("DELETE", "/store/invoices/1?_dry_run=true");
  await call("GET", "/store/invoices/1/_history");
});
