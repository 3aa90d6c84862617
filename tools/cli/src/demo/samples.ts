import { type App, runAs, system } from "@backlot/core";
import type { Tenancy } from "@backlot/tenancy";
import { addLibrarySamples } from "./library-samples.js";
import { addStoreSamples } from "./store-samples.js";

/** A scope that the first run fills. */
export interface Sample {
  readonly name: string;
  readonly app: string;
  readonly role: string;
  /** A path that shows some of its data. */
  readonly path: string;
  readonly fill?: (app: App) => Promise<void>;
}

/** The login of each sample's administrator. */
export const LOGIN = "admin";

/** The two sample tenants, and the public scope with its first operator. */
export const SAMPLES: readonly Sample[] = [
  { name: "acme", app: "library", role: "ADMIN", path: "/library/books", fill: addLibrarySamples },
  { name: "globex", app: "store", role: "ADMIN", path: "/store/albums", fill: addStoreSamples },
  { name: "public", app: "platform", role: "OPERATOR", path: "/platform/tenants" },
];

/** The samples whose names are free, so that nothing of the user's is ever touched. */
export async function vacantSamples(tenancy: Tenancy): Promise<string[]> {
  const taken = new Set((await tenancy.tenants.list()).map(({ name }) => name));
  if ((await runAs(system, () => tenancy.platform.collection("users").count())) > 0) taken.add("public");
  return SAMPLES.map(({ name }) => name).filter((name) => !taken.has(name));
}

/** Makes what a sample still lacks. Its records and its administrator are one transaction. */
export async function complete(
  tenancy: Tenancy,
  { name, app, role, fill }: Sample,
  password: string,
): Promise<void> {
  const exists = name === "public" || (await tenancy.tenants.list()).some((tenant) => tenant.name === name);
  if (!exists) await tenancy.tenants.create({ name, app });
  await tenancy.withTenant(name, (scope) => {
    const target = scope.tenant ? scope.app : tenancy.platform;
    const users = target.collection("users");
    return runAs(system, () =>
      target.transaction(async () => {
        // One that is there was made by an interrupted run, which never showed its password.
        const admin = await users.selectOne({ filter: { login: LOGIN } });
        if (admin) return users.update(String(admin._id), { password });
        const created = await users.create({ login: LOGIN, password, roles: [role] });
        await fill?.(target);
        return created;
      }),
    );
  });
}
