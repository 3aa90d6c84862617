import type { Connector } from "@backlot/connector";
import { refuseUnknownKeys } from "@backlot/schema/internal";
import type { Tenant } from "../context/context.js";
import type { AnyCollection } from "../definition/collection.js";
import { defaultLimits } from "../limits.js";
import {
  type MigrateOptions,
  type Migration,
  type MigrationReport,
  migrateItems,
} from "../migration/migrate.js";
import type { Compiled } from "../model/model.js";
import { type Scope, writing } from "./call.js";
import { itemsOf } from "./items.js";
import { knownOptions } from "./known-options.js";
import { modelNamed } from "./resource.js";
import type { App, AppMethods, Items, OpenOptions } from "./types.js";

type BindOptions = OpenOptions & { readonly tenant?: Tenant | null };

const scopes = new WeakMap<object, Scope>();

/** What is behind an app. */
export function scopeOf(app: AppMethods): Scope {
  const scope = scopes.get(app);
  if (!scope)
    throw new TypeError(
      "Expected an app, as `await backoffice.open(connector)` gives, from this same copy of Backlot",
    );
  return scope;
}

class BoundApp implements AppMethods {
  readonly name: string;
  readonly tenant: Tenant | null;
  readonly #connector: Connector;

  constructor(
    backoffice: Compiled,
    connector: Connector,
    { limits, tenant = null, ...services }: BindOptions,
  ) {
    refuseUnknownKeys("The option limits", limits ?? {}, Object.keys(defaultLimits));
    this.name = backoffice.name;
    this.tenant = tenant;
    this.#connector = connector;
    scopes.set(this, {
      backoffice,
      tenant,
      services,
      name: backoffice.name,
      app: this,
      limits: limits ? { ...defaultLimits, ...limits } : defaultLimits,
      storeOf: connector.open(backoffice.layout),
    });
  }

  collection(which: string | AnyCollection): never {
    return itemsOf(scopeOf(this), typeof which === "string" ? which : which.name) as never;
  }

  transaction<T>(work: () => T | Promise<T>): Promise<T> {
    return writing(scopeOf(this), async () => work());
  }

  async migrate(
    collection: string,
    migration?: Migration,
    options: MigrateOptions = {},
  ): Promise<MigrationReport> {
    knownOptions(collection, "migrate", options);
    return migrateItems(scopeOf(this), modelNamed(scopeOf(this), collection), migration, options);
  }

  close(): Promise<void> {
    return this.#connector.close();
  }
}

/** Each backoffice's collections are getters on one class, so an app costs the same however many there are. */
const classes = new WeakMap<Compiled, typeof BoundApp>();

function classOf(backoffice: Compiled): typeof BoundApp {
  const known = classes.get(backoffice);
  if (known) return known;
  class App extends BoundApp {}
  for (const name of backoffice.models.keys()) {
    if (name === "name" || name === "tenant" || Object.hasOwn(BoundApp.prototype, name)) continue;
    Object.defineProperty(App.prototype, name, {
      get(this: BoundApp): Items {
        return this.collection(name);
      },
    });
  }
  classes.set(backoffice, App);
  return App;
}

/** Makes the app for one backoffice in one place. */
export function bindApp(backoffice: Compiled, connector: Connector, options: BindOptions): App {
  return new (classOf(backoffice))(backoffice, connector, options);
}
