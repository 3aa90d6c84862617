// Feathers on Koa and knex, on Backlot's own tables.
import { createSecretKey } from "node:crypto";
import { AuthenticationService, authenticate, JWTStrategy } from "@feathersjs/authentication";
import { Forbidden } from "@feathersjs/errors";
import { feathers } from "@feathersjs/feathers";
import { KnexService } from "@feathersjs/knex";
import { bodyParser, errorHandler, koa, parseAuthentication, rest } from "@feathersjs/koa";
import { Ajv, hooks } from "@feathersjs/schema";
import { getValidator, querySyntax, Type } from "@feathersjs/typebox";
import knex from "knex";
import pg from "pg";
import { v7 as uuid } from "uuid";

pg.types.setTypeParser(pg.types.builtins.INT8, Number);
const Model = knex({ client: "pg", connection: process.env.DATABASE_URL, pool: { min: 10, max: 10 } });
const schema = JSON.parse(process.env.SCHEMA);
const table = (name) => ({ Model, schema, name, id: "_id" });

const optional = (type) => Type.Optional(Type.Union([type, Type.Null()]));
const track = Type.Object(
  {
    name: Type.String({ minLength: 1 }),
    album: optional(Type.String()),
    media_type: Type.String(),
    genre: optional(Type.String()),
    composer: optional(Type.String()),
    milliseconds: Type.Integer({ minimum: 0 }),
    bytes: optional(Type.Integer()),
    unit_price: Type.String({ pattern: "^-?\\d+\\.\\d\\d$" }),
  },
  { additionalProperties: false },
);
const query = querySyntax(Type.Object({ name: Type.String(), genre: Type.String(), _order: Type.Integer() }));
const validateQuery = hooks.validateQuery(getValidator(query, new Ajv({ coerceTypes: true })));
const validateData = (type) => hooks.validateData(getValidator(type, new Ajv()));

function requireAdmin({ params }) {
  if (!params.user.roles.includes("ADMIN")) throw new Forbidden();
}

function stamp({ data, method, params: { user } }) {
  data._meta__mtime = new Date();
  data._meta__modified_by___id = user._id;
  data._meta__modified_by__login = user.login;
  data._meta__version = method === "create" ? 1 : Model.raw("_meta__version + 1");
  if (method !== "create") return;
  data._id = uuid();
  data._meta__ctime = data._meta__mtime;
  data._meta__created_by___id = user._id;
  data._meta__created_by__login = user.login;
}

function trackOf(row) {
  const isJoined = typeof row.title === "string";
  return {
    _id: row._id,
    name: row.name,
    album: isJoined
      ? { _id: row.album, title: row.title, artist: { _id: row.artist, name: row.artist_name } }
      : row.album,
    media_type: row.media_type,
    genre: row.genre,
    composer: row.composer,
    milliseconds: row.milliseconds,
    bytes: row.bytes,
    unit_price: row.unit_price,
    _meta: {
      ctime: row._meta__ctime,
      mtime: row._meta__mtime,
      version: row._meta__version,
      created_by: { _id: row._meta__created_by___id, login: row._meta__created_by__login },
      modified_by: { _id: row._meta__modified_by___id, login: row._meta__modified_by__login },
    },
  };
}

// A plain hook and a join in SQL, since resolvers would cost a promise for each field and a query for each row.
function present(context) {
  const { result } = context;
  if (Array.isArray(result)) context.result = result.map(trackOf);
  else if (result.data) result.data = result.data.map(trackOf);
  else context.result = trackOf(result);
}

class TracksWithAlbum extends KnexService {
  createQuery(params) {
    return super
      .createQuery(params)
      .leftJoin("albums", "albums._id", "tracks.album")
      .leftJoin("artists", "artists._id", "albums.artist")
      .select("albums.title", "albums.artist", "artists.name as artist_name");
  }
}

const key = createSecretKey(Buffer.from(process.env.SECRET));

// The setting must be a string, of which jsonwebtoken would make a key for each request.
class KeyedAuthentication extends AuthenticationService {
  verifyAccessToken(token, options) {
    return super.verifyAccessToken(token, options, key);
  }
}

const app = koa(feathers());
app.use(errorHandler()).use(parseAuthentication()).use(bodyParser()).configure(rest());
app.set("authentication", {
  secret: process.env.SECRET,
  entity: "user",
  service: "users",
  authStrategies: ["jwt"],
  jwtOptions: { audience: "bench", issuer: "bench", algorithm: "HS256" },
});
app.use("users", new KnexService(table("users")), { methods: [] });
const authentication = new KeyedAuthentication(app);
authentication.register("jwt", new JWTStrategy());
app.use("authentication", authentication);

app.use("tracks", new KnexService({ ...table("tracks"), paginate: { default: 10, max: 100 } }));
app.use("tracks-with-album", new TracksWithAlbum(table("tracks")), { methods: ["find"] });
for (const path of ["tracks", "tracks-with-album"]) {
  app.service(path).hooks({
    around: { all: [authenticate("jwt")] },
    before: {
      find: [validateQuery],
      create: [requireAdmin, validateData(track), stamp],
      patch: [requireAdmin, validateData(Type.Partial(track)), stamp],
    },
    after: { all: [present] },
  });
}
await app.listen(0, "127.0.0.1");
