import type { Stored } from "@backlot/connector";
import { type Json, type JsonObject, NotFoundError } from "@backlot/schema";
import { quote } from "@backlot/schema/internal";
import { checkField } from "../describe/check.js";
import { describePosted } from "../describe/describe.js";
import type { CollectionDescription } from "../describe/description.js";
import {
  type DeletedItem,
  type HistoryEntry,
  type Paging,
  readDeleted,
  readHistory,
} from "../history/read.js";
import { restoreVersion } from "../history/restore.js";
import type { Model } from "../model/model.js";
import { type ListQuery, listPage, type Page, readOne } from "../read/list.js";
import { type Plan, planAnswer, planItem } from "../read/plan.js";
import { runSelection } from "../read/selection.js";
import type { ReadOptions } from "../read/wanted.js";
import { runAction } from "../write/action.js";
import { createItems } from "../write/create.js";
import { type DeleteOptions, type Deletion, deleteItem } from "../write/delete.js";
import { readWrite } from "../write/draft.js";
import { patchItem } from "../write/patch.js";
import { readBack, saveChanges, saveNew } from "../write/save.js";
import { updateItems } from "../write/update.js";
import { type Call, reading, type Scope, writing } from "./call.js";

/** How to write one item, and what to give of it afterwards. */
export interface WriteOptions extends ReadOptions {
  /** The version that the item must be at. */
  readonly version?: number | undefined;
}

/** One item of a batch. Its `row` comes back on its issues. */
export interface BatchRow {
  readonly row: number;
  readonly input: unknown;
}

/** The model of a collection, or a NotFoundError. */
export function modelNamed({ backoffice }: Scope, name: string): Model {
  const model = backoffice.models.get(name);
  if (!model) throw new NotFoundError(`${backoffice.name} has no collection ${quote(String(name))}`);
  return model;
}

/** A collection with JSON in and JSON out, as the current user: what HTTP, import and export are built on. */
export class Resource {
  readonly scope: Scope;
  readonly model: Model;

  constructor(scope: Scope, name: string) {
    this.scope = scope;
    this.model = modelNamed(scope, name);
  }

  #plan(call: Call, options: ReadOptions): Plan {
    return planAnswer(call.access, this.model, options);
  }

  list(query: ListQuery = {}): Promise<Page<Stored>> {
    return reading(this.scope, (call) => listPage(call, this.#plan(call, query), query));
  }

  read(id: string, options: ReadOptions = {}): Promise<Stored> {
    return reading(this.scope, (call) => readOne(call, this.#plan(call, options), id));
  }

  /** Like `read`, with no view, and with files as they are stored. Never send it on as it is. */
  readStored(id: string): Promise<Stored> {
    return reading(this.scope, (call) => readOne(call, planItem(call.access, this.model), id));
  }

  create(input: unknown, options: ReadOptions = {}): Promise<Stored> {
    return writing(this.scope, async (call) =>
      saveNew(call, this.#plan(call, options), readWrite(this.model, input)),
    );
  }

  update(id: string, input: unknown, options: WriteOptions = {}): Promise<Stored> {
    return writing(this.scope, async (call) =>
      saveChanges(call, this.#plan(call, options), {
        ...readWrite(this.model, input, id),
        version: options.version,
      }),
    );
  }

  patch(id: string, operations: unknown, options: WriteOptions = {}): Promise<Stored> {
    return writing(this.scope, async (call) =>
      patchItem(call, this.#plan(call, options), id, operations, options.version),
    );
  }

  delete(id: string, options: DeleteOptions = {}): Promise<Deletion> {
    return writing(this.scope, (call) => deleteItem(call, this.model, id, options));
  }

  /** Creates all these items or none, and gives their ids. They may refer to each other by a given `_id`. */
  createMany(rows: readonly BatchRow[]): Promise<string[]> {
    return writing(this.scope, async (call) => {
      const writes = rows.map(({ row, input }) => ({ ...readWrite(this.model, input), row }));
      return writes.length === 0 ? [] : (await createItems(call, this.model, writes)).map(({ _id }) => _id);
    });
  }

  /** Changes all these items or none, and gives the ids of those that did change. No id may come twice. */
  updateMany(rows: readonly (BatchRow & { readonly id: string })[]): Promise<string[]> {
    return writing(this.scope, async (call) => {
      const writes = rows.map(({ row, input, id }) => ({ ...readWrite(this.model, input, id), row }));
      return (await updateItems(call, this.model, writes)).map(({ id }) => id);
    });
  }

  /** `item` is `null` when the action deleted it, or took it out of the user's sight. */
  action(
    name: string,
    id: string,
    input: unknown,
    options: WriteOptions = {},
  ): Promise<{ result: Json; item: Stored | null }> {
    return writing(this.scope, async (call) => {
      const plan = this.#plan(call, options);
      // A result that cannot be sent must fail while the action can still be undone.
      const result = JSON.parse(
        JSON.stringify(await runAction(call, this.model, name, id, input, options.version)) ?? "null",
      ) as Json;
      return { result, item: (await readBack(call, plan, id)) ?? null };
    });
  }

  selection(name: string, query: ListQuery = {}): Promise<Page<Json[]>> {
    return reading(this.scope, (call) => runSelection(call, this.model, name, query));
  }

  check(body: unknown): Promise<{ error: string | null }> {
    return reading(this.scope, (call) => checkField(call, this.model, body));
  }

  describe(item: unknown): Promise<CollectionDescription> {
    return reading(this.scope, (call) => describePosted(call, this.model, item));
  }

  history(id: string, paging: Paging = {}): Promise<Page<HistoryEntry>> {
    return reading(this.scope, (call) => readHistory(call, this.model, id, paging));
  }

  deleted(paging: Paging = {}): Promise<Page<DeletedItem<JsonObject>>> {
    return reading(this.scope, (call) => readDeleted(call, this.model, paging));
  }

  restore(id: string, version: number, options: WriteOptions = {}): Promise<Stored> {
    return writing(this.scope, async (call) =>
      restoreVersion(call, this.#plan(call, options), id, version, options.version),
    );
  }
}
