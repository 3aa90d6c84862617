import { pick, type Random } from "./data/random.js";
import type { Lab } from "./lab.js";
import type { Call } from "./load/client.js";
import type { SystemName, WorkloadName } from "./options.js";

/** The ids that requests choose from. */
export interface Stock {
  readonly tracks: readonly string[];
  readonly albums: readonly string[];
  readonly mediaTypes: readonly string[];
  /** Those that have a full page of tracks. */
  readonly genres: readonly string[];
  /** New tracks get this one, which no list asks for, so that lists cost the same before and after. */
  readonly spareGenre: string;
}

/** How a system's API spells each workload. */
export interface Dialect {
  read(id: string): Call;
  list(genre: string): Call;
  join(genre: string): Call;
  create(track: object): Call;
  change(id: string, changes: object): Call;
}

const get = (path: string): Call => ({ method: "GET", path });

function dialect(
  base: string,
  change: Call["method"],
  queries: { item: string; list: string; join: string },
): Dialect {
  return {
    read: (id) => get(`${base}/${id}${queries.item}`),
    list: (genre) => get(`${base}?${queries.list}${genre}`),
    join: (genre) => get(`${base}?${queries.join}${genre}`),
    create: (body) => ({ method: "POST", path: base + queries.item, body }),
    change: (id, body) => ({ method: change, path: `${base}/${id}${queries.item}`, body }),
  };
}

const handWritten = dialect("/tracks", "PUT", {
  item: "",
  list: "sort=name&limit=25&genre=",
  join: "with=album&limit=25&genre=",
});

/** Each system's requests. */
export const dialects: Readonly<Record<SystemName, Dialect>> = {
  baseline: handWritten,
  tuned: handWritten,
  backlot: dialect("/store/tracks", "PUT", {
    item: "",
    list: "_sort=name&_page=25&genre=",
    join: "_fields=*,album.title,album.artist.name&_total=false&_page=25&genre=",
  }),
  feathers: {
    ...dialect("/tracks", "PATCH", {
      item: "",
      list: "$sort[name]=1&$sort[_order]=1&$limit=25&genre=",
      join: "",
    }),
    join: (genre) => get(`/tracks-with-album?$sort[_order]=1&$limit=25&genre=${genre}`),
  },
  payload: dialect("/api/tracks", "PATCH", {
    item: "?depth=0",
    list: "depth=0&sort=name,createdAt&limit=25&where[genre][equals]=",
    join: "depth=2&sort=createdAt&pagination=false&limit=25&where[genre][equals]=",
  }),
};

/** One request of a workload. */
export function callOf(workload: WorkloadName, api: Dialect, stock: Stock, random: Random): Call {
  switch (workload) {
    case "read":
      return api.read(pick(random, stock.tracks));
    case "list":
    case "join":
      return api[workload](pick(random, stock.genres));
    case "create":
      return api.create({
        name: `Zz sample ${random(1e9)}`,
        album: pick(random, stock.albums),
        media_type: pick(random, stock.mediaTypes),
        genre: stock.spareGenre,
        composer: "Sample Composer",
        milliseconds: random(400_000),
        bytes: random(10_000_000),
        unit_price: "0.99",
      });
    case "change":
      return api.change(pick(random, stock.tracks), { milliseconds: random(1e9) });
  }
}

/** Reads the ids of a shop. */
export async function stockOf(lab: Lab, schema: string): Promise<Stock> {
  const ids = async (query: string) => (await lab.column(query)).map(encodeURIComponent);
  const [spareGenre, ...genres] = await ids(
    `select genre from ${schema}.tracks where genre is not null group by genre having count(*) >= 25 order by count(*), genre`,
  );
  if (!spareGenre || genres.length === 0) throw new Error("The data needs two genres with 25 tracks each");
  return {
    tracks: await ids(`select _id from ${schema}.tracks order by _order`),
    albums: await lab.column(`select _id from ${schema}.albums order by _order`),
    mediaTypes: await lab.column(`select _id from ${schema}.media_types order by _order`),
    genres,
    spareGenre: decodeURIComponent(spareGenre),
  };
}
