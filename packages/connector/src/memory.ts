import type { Connector } from "./connector.js";
import { type DocumentOptions, documentConnector } from "./documents/connector.js";
import type { DocumentDriver } from "./documents/driver.js";
import type { Table } from "./layout.js";
import type { Stored } from "./query.js";

function memoryDriver(): DocumentDriver {
  const tables = new Map<string, Map<string, Stored>>();
  function documentsOf({ name }: Table): Map<string, Stored> {
    const documents = tables.get(name) ?? new Map<string, Stored>();
    tables.set(name, documents);
    return documents;
  }
  return {
    name: "memory",
    get: (table, id) => documentsOf(table).get(id),
    list: (table) => [...documentsOf(table).values()],
    put: (table, document) => documentsOf(table).set(document._id, document),
    remove: (table, id) => documentsOf(table).delete(id),
    revision: () => 0,
    forTenant: memoryDriver,
  };
}

/** Keeps items in this process's memory, for tests and trials. Each call makes a new, empty place. */
export function memory(options?: DocumentOptions): Connector {
  return documentConnector(memoryDriver(), options);
}
