import { isAbsolute, join, normalize, resolve } from "node:path";
import {
  type Connector,
  type DocumentDriver,
  type DocumentOptions,
  documentConnector,
  type Table,
} from "@backlot/connector";
import { brokenModel, own } from "@backlot/schema/internal";
import { segmentOf } from "./file-name.js";
import { Folder } from "./folder.js";
import { Journal } from "./journal.js";

/** Where the files are. */
export interface YamlOptions extends DocumentOptions {
  /** The folder that holds a folder for each collection. */
  readonly path: string;
  /** By collection, a folder to use in place of the one with its name. A relative one starts at `path`. */
  readonly folders?: Readonly<Record<string, string>>;
}

function yamlDriver(root: string, overrides: Readonly<Record<string, string>>): DocumentDriver {
  const journal = new Journal(root);
  const folders = new Map<string, Folder>();
  const pathOf = ({ name }: Table): string => resolve(root, own(overrides, name) ?? segmentOf(name));
  function folderOf(table: Table): Folder {
    const folder = folders.get(table.name) ?? new Folder(pathOf(table), journal);
    folders.set(table.name, folder);
    return folder;
  }
  function distrustAll(): void {
    for (const folder of folders.values()) folder.distrust();
  }

  const driver: DocumentDriver = {
    name: "yaml",
    writesDerived: true,
    get: (table, id) => folderOf(table).get(table, id),
    list: (table) => folderOf(table).list(table),
    put: (table, item) => folderOf(table).write(table, item._id, item),
    remove: (table, id) => folderOf(table).write(table, id, undefined),
    revision: (table) => folderOf(table).revision(table),
    prepare(tables) {
      const paths = tables.map(pathOf);
      const sharing = tables.filter((table, i) => paths.indexOf(pathOf(table)) !== i);
      const message = "has the same folder as another collection";
      if (sharing.length > 0)
        throw brokenModel(
          "The YAML store",
          sharing.map(({ name }) => ({ path: name, message })),
        );
      journal.recover();
    },
    async begin({ snapshot }) {
      if (snapshot) return undefined;
      if (journal.claim()) distrustAll();
      return {
        commit: async () => journal.commit(),
        async rollback() {
          distrustAll();
          journal.rollback();
        },
      };
    },
    close: () => journal.release(),
  };
  // A folder outside `path` would be the same one for every tenant.
  if (
    Object.values(overrides).every((folder) => !isAbsolute(folder) && !normalize(folder).startsWith(".."))
  ) {
    driver.forTenant = (tenantId) => yamlDriver(join(root, "_tenants", segmentOf(tenantId)), overrides);
  }
  return driver;
}

/** Keeps each item in `<path>/<collection>/<_id>.yml`, as backo does. One process may write at a time. */
export function yaml(options: YamlOptions): Connector {
  if (typeof options?.path !== "string" || options.path === "")
    throw new TypeError("yaml() needs a path to a folder");
  return documentConnector(yamlDriver(resolve(options.path), options.folders ?? {}), options);
}
