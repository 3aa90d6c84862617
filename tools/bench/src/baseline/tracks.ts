import { type Express, json } from "express";
import { v7 as uuid } from "uuid";
import { z } from "zod";
import { META_COLUMNS } from "../data/insert.js";
import { metaOf, query, type Row, schema } from "./database.js";
import { requireRole, userOf } from "./users.js";

const track = z.strictObject({
  name: z.string().min(1),
  album: z.string().nullish(),
  media_type: z.string(),
  genre: z.string().nullish(),
  composer: z.string().nullish(),
  milliseconds: z.int().min(0),
  bytes: z.int().nullish(),
  unit_price: z.string().regex(/^-?\d+\.\d\d$/),
});
const changes = track.partial();
const listQuery = z.strictObject({
  genre: z.string(),
  sort: z.enum(["name", "milliseconds"]).optional(),
  with: z.literal("album").optional(),
  limit: z.coerce.number().int().min(1).max(100).default(10),
});

const FIELDS = Object.keys(track.shape) as (keyof typeof track.shape)[];
const COLUMNS = `_id, ${FIELDS.join(", ")}, ${META_COLUMNS}`;
const OWN_COLUMNS = COLUMNS.replace(/\w+/g, "t.$&");

function trackOf(row: Row, album: unknown = row.album): object {
  return {
    _id: row._id,
    name: row.name,
    album,
    media_type: row.media_type,
    genre: row.genre,
    composer: row.composer,
    milliseconds: row.milliseconds,
    bytes: row.bytes,
    unit_price: row.unit_price,
    _meta: metaOf(row),
  };
}

function albumOf(row: Row): unknown {
  return (
    row.album && { _id: row.album, title: row.title, artist: { _id: row.artist, name: row.artist_name } }
  );
}

/** Adds the routes of the five workloads. Each is one statement. */
export function trackRoutes(app: Express): void {
  app.get("/tracks/:id", async (req, res) => {
    const [row] = await query(`select ${COLUMNS} from ${schema}.tracks where _id = $1`, [req.params.id]);
    if (row) res.json(trackOf(row));
    else res.status(404).json({ error: "No such track" });
  });

  app.get("/tracks", async (req, res) => {
    const { genre, sort, limit, with: joined } = listQuery.parse(req.query);
    const page = `where t.genre = $1 order by ${sort ? `t.${sort}, ` : ""}t._order limit ${limit}`;
    if (joined) {
      const rows = await query(
        `select ${OWN_COLUMNS}, al.title, al.artist, ar.name as artist_name from ${schema}.tracks t
         left join ${schema}.albums al on al._id = t.album left join ${schema}.artists ar on ar._id = al.artist ${page}`,
        [genre],
      );
      return void res.json({ result: rows.map((row) => trackOf(row, albumOf(row))) });
    }
    const rows = await query(
      `select ${COLUMNS}, (select count(*) from ${schema}.tracks where genre = $1) as total from ${schema}.tracks t ${page}`,
      [genre],
    );
    res.json({ result: rows.map((row) => trackOf(row)), total: rows[0]?.total ?? 0 });
  });

  app.post("/tracks", requireRole("ADMIN"), json(), async (req, res) => {
    const given = track.parse(req.body);
    const { sub, login } = userOf(res);
    const [row] = await query(
      `insert into ${schema}.tracks (${COLUMNS})
       values ($1, $2, $3, $4, $5, $6, $7, $8, $9, now(), now(), 1, $10, $11, $10, $11) returning ${COLUMNS}`,
      [uuid(), ...FIELDS.map((field) => given[field]), sub, login],
    );
    res.json(trackOf(row as Row));
  });

  app.put("/tracks/:id", requireRole("ADMIN"), json(), async (req, res) => {
    const given = changes.parse(req.body);
    const { sub, login } = userOf(res);
    const set = Object.keys(given).map((field, place) => `${field} = $${place + 4}, `);
    const [row] = await query(
      `update ${schema}.tracks set ${set.join("")}_meta__mtime = now(), _meta__version = _meta__version + 1,
       _meta__modified_by___id = $2, _meta__modified_by__login = $3 where _id = $1 returning ${COLUMNS}`,
      [req.params.id, sub, login, ...Object.values(given)],
    );
    if (row) res.json(trackOf(row));
    else res.status(404).json({ error: "No such track" });
  });
}
