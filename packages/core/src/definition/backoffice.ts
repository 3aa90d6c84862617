import type { Connector, Layout } from "@backlot/connector";
import { bindApp, scopeOf } from "../app/app.js";
import { prepareStores } from "../app/prepare.js";
import type { App, OpenOptions } from "../app/types.js";
import type { Tenant } from "../context/context.js";
import { logger } from "../log.js";
import { compile } from "../model/compile.js";
import { verifyFields } from "../model/lifecycle.js";
import type { Compiled } from "../model/model.js";
import { type AnyCollection, type CollectionTypes, specOf } from "./collection.js";

/** The types of a backoffice's collections, by name. */
export type BackofficeTypes = Readonly<Record<string, CollectionTypes>>;

/** Any backoffice, whatever its collections. */
export interface AnyBackoffice {
  readonly name: string;
  /** What it stores, for connectors. */
  readonly layout: Layout;
  /** Never set: it carries the types. */
  readonly "~"?: BackofficeTypes;
}

/** How `open` may bring stored items up to the model. */
interface Upgrading {
  /**
   * Called when opening changes Postgres tables: as `system`, in that transaction, and before the stored items are
   * checked against the model. Call `app.migrate` here. It runs again at each later change.
   */
  readonly onSchemaChange?: (app: App) => unknown;
}

/** Collections that belong together. It knows no storage until it is opened. */
export interface Backoffice<Types extends BackofficeTypes = BackofficeTypes> extends AnyBackoffice {
  readonly "~"?: Types;
  /** Makes what the connector lacks, such as tables, and gives the app that reads and writes there. */
  open(connector: Connector, options?: OpenOptions & Upgrading): Promise<App<Backoffice<Types>>>;
}

/** The types of a list of collections, by name. */
export type TypesByName<C extends readonly AnyCollection[]> = {
  [One in C[number] as One["name"]]: NonNullable<One["~"]>;
};

const compiledOf = new WeakMap<AnyBackoffice, Compiled>();

/** A backoffice's compiled models. */
export function modelsOf(definition: AnyBackoffice): Compiled {
  const compiled = compiledOf.get(definition);
  if (!compiled)
    throw new TypeError("Expected a backoffice made by backoffice(), from this same copy of Backlot");
  return compiled;
}

/** Gives the app for storage that is ready. It does no I/O, and costs the same whatever the model's size. */
export function bind<B extends AnyBackoffice>(
  definition: B,
  connector: Connector,
  options: OpenOptions & { readonly tenant?: Tenant | null } = {},
): App<B> {
  return bindApp(modelsOf(definition), connector, options) as App<B>;
}

/** Like `backoffice`, for Backlot's own, which may take a reserved name. */
export function defineBackoffice<const C extends readonly AnyCollection[]>(
  name: string,
  collections: C,
  mayBeReserved: boolean,
): Backoffice<TypesByName<C>> {
  if (!Array.isArray(collections))
    throw new TypeError('backoffice() takes a name and a list, as in backoffice("desk", [notes, users])');
  const compiled = compile(name, collections.map(specOf), mayBeReserved);
  const { layout } = compiled;
  const definition: Backoffice<TypesByName<C>> = Object.freeze({
    name,
    layout,
    async open(connector: Connector, { onSchemaChange, ...options }: OpenOptions & Upgrading = {}) {
      if (typeof connector?.open !== "function")
        throw new TypeError("open() takes a connector, as in open(memory()) or open(postgres({ url }))");
      verifyFields(compiled, { name, tenant: null, services: { ...options } });
      const app = bind(definition, connector, options);
      await prepareStores(scopeOf(app), onSchemaChange);
      logger("backoffice").info({ backoffice: name }, "opened");
      return app;
    },
  });
  compiledOf.set(definition, compiled);
  return definition;
}

/** Defines a backoffice. A broken model throws a ModelError here, which lists every fault. */
export function backoffice<const C extends readonly AnyCollection[]>(
  name: string,
  collections: C,
): Backoffice<TypesByName<C>> {
  return defineBackoffice(name, collections, false);
}
