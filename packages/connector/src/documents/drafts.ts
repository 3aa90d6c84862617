import { copy, sameJson } from "@backlot/schema/internal";
import type { Table } from "../layout.js";
import type { Stored } from "../query.js";
import type { Change, LoggedTransaction } from "./transaction.js";

/** The documents that one write changes. Each reaches the driver once, however often it is edited. */
export class Drafts {
  readonly transaction: LoggedTransaction;
  readonly #changes = new Map<string, Change>();

  constructor(transaction: LoggedTransaction) {
    this.transaction = transaction;
  }

  /** Notes a new document. */
  add(table: Table, document: Stored): void {
    this.#note({ table, id: document._id, before: undefined, after: document });
  }

  /** Notes that a stored document goes. */
  remove(table: Table, document: Stored): void {
    this.#note({ table, id: document._id, before: document, after: undefined });
  }

  /** A copy of a stored document, to change in place. */
  edit(table: Table, document: Stored): Stored {
    const after = copy(document);
    this.#note({ table, id: document._id, before: document, after });
    return after;
  }

  /** The documents with these ids as they will be, to change in place. Those that will not exist are left out. */
  async open(table: Table, ids: Iterable<string>): Promise<Map<string, Stored>> {
    const wanted = [...new Set(ids)];
    const unseen = wanted.filter((id) => !this.#changes.has(`${table.name}/${id}`));
    for (const document of (await this.transaction.view.byId(table, unseen)).values())
      this.edit(table, document);
    const drafts = new Map<string, Stored>();
    for (const id of wanted) {
      const draft = this.#changes.get(`${table.name}/${id}`)?.after;
      if (draft) drafts.set(id, draft);
    }
    return drafts;
  }

  /** Writes what has changed. Removals come last, so that no link is left pointing at nothing meanwhile. */
  async save(): Promise<void> {
    const changes = [...this.#changes.values()].filter(({ before, after }) => !sameJson(before, after));
    this.#changes.clear();
    for (const change of changes) if (change.after) await this.transaction.apply(change);
    for (const change of changes) if (!change.after) await this.transaction.apply(change);
  }

  #note(change: Change): void {
    this.#changes.set(`${change.table.name}/${change.id}`, change);
  }
}
