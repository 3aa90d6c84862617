import { password } from "@backlot/auth";
import { backoffice, collection, currentTenant, currentUser, field, type User } from "@backlot/core";
import { file } from "@backlot/files";
import type { Config } from "@backlot/host";
import { store } from "@backlot/store";
import { appOf } from "@backlot/tenancy";
import express, { Router } from "express";
import { type Generated, sql } from "kysely";
import { afterAll, beforeAll } from "vitest";
import { startHost, type TestHost, type Visitor } from "../support/host.js";
import { type Database, type Deployment, query } from "./deployments.js";

declare global {
  namespace Backlot {
    interface Tables {
      visits: { id: Generated<number>; note: string };
    }
  }
}

const isAdmin = (user: User) => user.hasRole("ADMIN");
const isOperator = (user: User) => user.hasRole("OPERATOR");

/** Public collections. */
export const catalog = backoffice("catalog", [
  collection("plans", { title: field.string({ required: true }) }, { public: true }).rights({
    create: isOperator,
    modify: isOperator,
    delete: isOperator,
  }),
  collection("offers", { title: field.string() }),
]);

const users = collection("users", {
  login: field.string({ required: true, unique: true }),
  password: password({ rights: { modify: isAdmin } }),
  roles: field.list(field.string(), { rights: { modify: isAdmin } }),
}).rights({ create: isAdmin, modify: isAdmin, delete: isAdmin });

const notes = collection(
  "notes",
  { text: field.string(), plans: field.int(), attachment: file() },
  { public: true },
).on("before_save", async ({ item }) => item.set({ plans: await appOf(catalog).plans.count() }));

/** A small app, whose notes need no sign-in. */
export const pad = backoffice("pad", [users, notes]);

/** A sample service that uses each part of the config. */
export interface Saas {
  host: TestHost;
  database: Database;
  operator: Visitor;
  readonly config: Config;
  /** The step of creating a tenant that is to fail. */
  failing: "sql" | "setup" | undefined;
  readonly logged: string[];
  schemas(): Promise<string[]>;
}

function ownRoutes(): Config["routes"] {
  const tenant = Router()
    .post("/visits", express.json(), async (req, res) => {
      await req.backlot.db.insertInto("visits").values({ note: req.body.note }).execute();
      res.json({ tenant: currentTenant()?.name });
    })
    .get("/whoami", (req, res) => res.json({ tenant: req.backlot.tenant, user: currentUser().login }));
  return { tenant, public: Router().get("/", (req, res) => res.json({ tenant: req.backlot.tenant })) };
}

/** Runs the sample service for the tests of the enclosing `describe`. */
export function useSaas(deployment: Deployment): Saas {
  const logged: string[] = [];
  const config: Config = {
    apps: [pad, store],
    public: catalog,
    tenantFields: { seats: field.int({ min: 1, default: 3 }) },
    sqlMigrations: {
      "001_visits": {
        async up(db) {
          await sql`create table visits (id serial primary key, note text not null)`.execute(db);
          if (saas.failing === "sql") await sql`create table visits ()`.execute(db);
        },
      },
    },
    async setup({ tenant, db }) {
      await db
        .insertInto("visits")
        .values({ note: `${tenant?.name} has ${tenant?.seats} seats` })
        .execute();
      if (tenant?.app === "pad") await appOf(pad).notes.create({ text: "Welcome" });
      if (saas.failing === "setup") throw new Error("no more room");
    },
    routes: ownRoutes(),
    database: { lockTimeout: 200 },
    logs: { level: "trace", destinations: [{ write: (line) => logged.push(line) }] },
  };
  const schemas = async () =>
    (
      await query(
        saas.database.direct,
        "select nspname from pg_namespace where nspname like 't\\_%' order by 1",
      )
    ).map(({ nspname }) => nspname);
  const saas = { config, logged, schemas } as Saas;
  beforeAll(async () => {
    saas.database = await deployment.create();
    saas.host = await startHost(config, { DATABASE_URL: saas.database.url });
    saas.operator = await saas.host.signIn("public");
  });
  afterAll(async () => {
    await saas.host?.stop();
    await saas.database?.drop();
  });
  return saas;
}
