import { randomUUID } from "node:crypto";
import { password } from "@backlot/auth";
import { tenantSchema } from "@backlot/connector-postgres/internal";
import {
  type AnyBackoffice,
  type AnyCollection,
  collection,
  type Fields,
  field,
  ref,
  refs,
  type User,
} from "@backlot/core";
import { currentFrame, defineBackoffice, type Frame } from "@backlot/core/internal";
import { brokenModel, invalidAt } from "@backlot/schema/internal";
import type { Fleet } from "../fleet.js";
import { canonicalDomain, domainFault, nameFault } from "../names.js";
import { dropTenant, provision } from "../provision.js";
import { settlePrimary } from "./primary.js";

/** The role that the registry's users need. */
export const OPERATOR = "OPERATOR";

/** What a tenant's record, or its item in the registry, has already. */
const TAKEN_FIELDS = "id name app deactivated domains primary_domain admin schema host ctime mtime".split(
  " ",
);

const operator = (user: User): boolean => user.hasRole(OPERATOR);
const operatorsOnly = { read: operator, create: operator, modify: operator, delete: operator };

/** The ids that each write has been given by `newId`. */
const issued = new WeakMap<Frame, Set<string>>();

function newId(): string {
  const frame = currentFrame() as Frame;
  const id = randomUUID().replaceAll("-", "");
  issued.set(frame, (issued.get(frame) ?? new Set<string>()).add(id));
  return id;
}

/** Forms show it as a password. Unlike `password()` it is not hashed here, since it is only passed on. */
const passedPassword = Object.freeze({ ...field.string({ views: ["!client"] }), type: "password" });

function tenantsOf(fleet: Fleet, ownFields: Fields): AnyCollection {
  const apps = [...fleet.apps.keys()];
  const fields = {
    name: field.string({
      required: true,
      unique: true,
      description: `It is reached at <name>.${fleet.domain}`,
      transform: (name: string) => name.toLowerCase(),
      constraints: [(name: string) => nameFault(name) ?? true],
    }),
    app: field.string({ required: true, enum: apps, default: apps[0] as string }),
    deactivated: field.bool({ required: true, default: false }),
    domains: refs("domains", { reverse: "tenant", onDelete: "delete" }),
    primary_domain: field.string({ views: ["!client"], rights: { modify: false } }),
    admin: field.dict(
      { login: field.string(), password: passedPassword },
      { views: ["!save"], label: "First administrator", description: "Only when the tenant is created" },
    ),
  };
  return collection("tenants", { ...fields, ...(ownFields as object) }, { labelField: "name", id: newId })
    .compute("schema", field.string(), ({ _id }) => (_id ? tenantSchema(_id) : null))
    .compute(
      "host",
      field.string(),
      ({ name, primary_domain }) => primary_domain ?? (name ? `${name}.${fleet.domain}` : null),
    )
    .options({ columns: ["name", "app", "host", "deactivated"] })
    .rights(operatorsOnly)
    .on("before_save", ({ item, op, changed }) => {
      // Whoever had an id before may still hold tokens and files under it.
      if (op === "create" && !issued.get(currentFrame() as Frame)?.has(item._id))
        throw invalidAt("_id", "cannot be chosen: each tenant is given a new one");
      if (op === "update" && changed.includes("app"))
        throw invalidAt("app", "cannot be changed; create another tenant");
      if (op === "update" && changed.some((path) => path.startsWith("admin.")))
        throw invalidAt("admin", "can be given only when the tenant is created");
    })
    .on("created", ({ item }) => provision(fleet, item._id, item.admin))
    .on("deleted", ({ item }) => dropTenant(fleet, { id: item._id, name: item.name }))
    .on("committed", ({ item }) => fleet.directory.forget(item._id));
}

function domainsOf(fleet: Fleet): AnyCollection {
  const fields = {
    name: field.string({
      required: true,
      unique: true,
      transform: canonicalDomain,
      constraints: [(name: string) => domainFault(name, fleet.domain) ?? true],
    }),
    tenant: ref("tenants", { required: true, reverse: "domains" }),
    primary: field.bool({ required: true, default: false }),
  };
  return collection("domains", fields, { labelField: "name", columns: ["name", "tenant", "primary"] })
    .rights(operatorsOnly)
    .on("saved", async ({ item, previous, changed }) => {
      const asked = changed.includes("primary") ? { id: item._id, primary: item.primary } : undefined;
      await settlePrimary(fleet, item.tenant, asked);
      if (previous && previous.tenant !== item.tenant) await settlePrimary(fleet, previous.tenant);
    })
    .on("deleted", ({ item }) => settlePrimary(fleet, item.tenant));
}

const users = collection(
  "users",
  {
    login: field.string({ required: true, unique: true }),
    password: password({ rights: { modify: operator } }),
    roles: field.list(field.string({ min: 1 }), {
      rights: { modify: operator },
      description: `The registry needs ${OPERATOR}`,
    }),
  },
  { labelField: "login", columns: ["login", "roles"] },
).rights(operatorsOnly);

/** The registry: an ordinary backoffice, whose listeners keep each tenant's schema in step with its item. */
export function definePlatform(fleet: Fleet, ownFields: Fields): AnyBackoffice {
  const faults = Object.keys(ownFields)
    .filter((name) => TAKEN_FIELDS.includes(name))
    .map((path) => ({ path, message: "is a field that every tenant has already" }));
  if (faults.length > 0) throw brokenModel("The option tenantFields", faults);
  return defineBackoffice("platform", [tenantsOf(fleet, ownFields), domainsOf(fleet), users], true);
}
