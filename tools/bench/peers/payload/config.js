import { randomUUID } from "node:crypto";
import { postgresAdapter } from "@payloadcms/db-postgres";
import { buildConfig } from "payload";

const signedIn = ({ req }) => Boolean(req.user);
const admin = ({ req }) => req.user?.role === "ADMIN";
const text = (name, more) => ({ name, type: "text", ...more });
const number = (name, more) => ({ name, type: "number", ...more });
const link = (name, relationTo, more) => ({ name, type: "relationship", relationTo, ...more });
const required = { required: true };

const collection = (slug, fields, more) => ({
  slug,
  fields: [text("id", { defaultValue: () => randomUUID() }), ...fields],
  access: { read: signedIn, create: admin, update: admin, delete: admin },
  // Locks serve its admin UI, and would cost each change more statements.
  lockDocuments: false,
  ...more,
});

/** The store's catalogue, as Payload collections. */
export const config = buildConfig({
  secret: process.env.SECRET,
  telemetry: false,
  graphQL: { disable: true },
  typescript: { autoGenerate: false },
  admin: { user: "users", importMap: { autoGenerate: false } },
  db: postgresAdapter({
    pool: { connectionString: process.env.DATABASE_URL, max: 10, idleTimeoutMillis: 0 },
    schemaName: "payload",
  }),
  collections: [
    { slug: "users", auth: { useSessions: false }, fields: [text("role")], lockDocuments: false },
    collection("genres", [text("name", required)]),
    collection("media_types", [text("name", required)]),
    collection("artists", [text("name", required)], { defaultPopulate: { name: true } }),
    collection("albums", [text("title", required), link("artist", "artists", required)], {
      defaultPopulate: { title: true, artist: true },
    }),
    collection("tracks", [
      text("name", required),
      link("album", "albums"),
      link("media_type", "media_types", { ...required, maxDepth: 0 }),
      link("genre", "genres", { maxDepth: 0 }),
      text("composer"),
      number("milliseconds", { ...required, min: 0 }),
      number("bytes"),
      number("unit_price", required),
    ]),
  ],
});
