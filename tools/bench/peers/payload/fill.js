// Payload needs tables of its own making. This makes them, then gives them the shop's rows, collation and indexes.
import { getPayload } from "payload";
import { config } from "./config.js";

const { SCHEMA: shop, EMAIL: email, PASSWORD: password } = process.env;
const payload = await getPayload({ config });
await payload.create({ collection: "users", data: { email, password, role: "ADMIN" } });
const run = (text, values) => payload.db.pool.query(text, values);

const LINKS = /\b(artist|album|media_type|genre)\b/g;
const columns = {
  genres: "name",
  media_types: "name",
  artists: "name",
  albums: "title, artist",
  tracks: "name, album, media_type, genre, composer, milliseconds, bytes, unit_price",
};
await run(`alter table payload.tracks alter name type varchar collate "und-x-icu"`);
for (const [table, names] of Object.entries(columns)) {
  await run(
    `insert into payload.${table} (id, ${names.replace(LINKS, "$1_id")}, created_at)
     select _id, ${names}, timestamptz '2024-01-01' + _order * interval '1 s' from ${shop}.${table} order by _order`,
  );
}

// Those on references take the place of Payload's own, so that it has no more to keep up.
await run("drop index payload.tracks_album_idx, payload.tracks_media_type_idx, payload.tracks_genre_idx");
const { rows } = await run(
  "select pg_get_indexdef(indexrelid) as definition from pg_index where indrelid = $1::regclass and not indisunique",
  [`${shop}.tracks`],
);
for (const { definition } of rows) {
  const method = definition.slice(definition.indexOf(" USING "));
  await run(
    `create index on payload.tracks ${method.replace(LINKS, "$1_id").replace(/\b_order\b/, "created_at")}`,
  );
}
await run(`vacuum analyze ${Object.keys(columns).map((table) => `payload.${table}`)}`);
process.exit();
