import type { Stored } from "@backlot/connector";
import { nextMembers } from "@backlot/refs/internal";
import { type Issue, type JsonObject, ValidationError } from "@backlot/schema";
import {
  type Assignment,
  assign,
  copy,
  decodeValue,
  type Entry,
  evaluate,
  invalid,
  isPlainObject,
  putAt,
  removeAt,
  sameValue,
  valueAt,
} from "@backlot/schema/internal";
import { type Call, reading, type Scope, writing } from "../app/call.js";
import { knownOptions } from "../app/known-options.js";
import { currentContext } from "../context/context.js";
import { currentFrame, type Frame } from "../context/frame.js";
import { system } from "../context/user.js";
import { isSecret, shown } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";
import { readOne } from "../read/list.js";
import { planItem } from "../read/plan.js";
import { type DeleteOptions, type Deletion, deleteItem } from "../write/delete.js";
import { idsAt, readWrite } from "../write/draft.js";
import { saveChanges, saveNew } from "../write/save.js";
import { notify } from "./events.js";
import type { ItemState } from "./types.js";

/** What has been set on an item and not saved. */
export interface Unsaved {
  readonly assignments: readonly Assignment[];
  readonly trusted: ReadonlySet<Entry>;
}

/** A save or a delete that a transaction may yet undo, and the item before it. */
interface Tentative extends Unsaved {
  readonly frame: Frame;
  readonly stored: Stored | undefined;
}

const METHODS = new Set(["set", "save", "reload", "delete", "trigger", "toJSON"]);

/** `item.tags.push(…)` would be lost without a word, so it is made to throw. */
function frozen<T>(value: T): T {
  if (Array.isArray(value) || isPlainObject(value)) {
    for (const inner of Object.values(value)) frozen(inner);
    Object.freeze(value);
  }
  return value;
}

/** An item's values, as code reads them. A secret is left out. */
export function valuesOf(scope: Scope, model: Model, json: JsonObject): Record<string, unknown> {
  const visible = copy(json);
  for (const { field, keys } of model.managed) if (isSecret(field)) removeAt(visible, keys);
  return frozen(decodeValue(model.shape.root, visible, scope) as Record<string, unknown>);
}

/** The `Item` of the public types. Its fields are its own properties, so it logs and spreads as plain data. */
export class LiveItem {
  readonly #scope: Scope;
  readonly #model: Model;
  /** As it was read; none before the first save and after a delete. */
  #stored: Stored | undefined;
  #json: JsonObject | undefined;
  #newId: string | undefined;
  readonly #changes = new Map<Entry, Assignment>();
  readonly #trusted = new Set<Entry>();
  readonly #fill: readonly string[];
  /** It stands for a write in progress, which will save what is set on it. */
  readonly #isBeingSaved: boolean;
  /** The save that is under way, and what has been set since it began. */
  #saving: { readonly ended: Promise<unknown>; readonly later: (() => void)[] } | undefined;
  #tentative: Tentative[] | undefined;

  constructor(
    scope: Scope,
    model: Model,
    stored?: Stored,
    { fill = [], isBeingSaved = false }: { fill?: readonly string[]; isBeingSaved?: boolean } = {},
  ) {
    this.#scope = scope;
    this.#model = model;
    this.#fill = fill;
    this.#isBeingSaved = isBeingSaved;
    this.#reset(stored);
  }

  /** What has been set on an item and not saved. */
  static unsaved(item: LiveItem): Unsaved {
    return { assignments: [...item.#changes.values()], trusted: new Set(item.#trusted) };
  }

  get _state(): ItemState {
    this.#catchUp();
    if (!this.#json) return "UNSET";
    return this.#stored && this.#changes.size === 0 && !this.#isBeingSaved ? "SAVED" : "UNSAVED";
  }

  /** Notes a write that has succeeded, if it was inside a transaction. */
  #noteWrite(unsaved: Unsaved): void {
    const frame = currentFrame();
    if (!frame) return;
    this.#tentative ??= [];
    this.#tentative.push({ ...unsaved, frame, stored: this.#stored });
  }

  /** What a rollback has undone is unsaved again, or a second try would find nothing to save. */
  #catchUp(): void {
    for (let last = this.#tentative?.at(-1); last; last = this.#tentative?.at(-1)) {
      if (last.frame.fate === "kept") this.#tentative = undefined;
      if (last.frame.fate !== "failed") return;
      this.#tentative?.pop();
      const since = LiveItem.unsaved(this);
      this.#reset(last.stored);
      for (const { assignments, trusted } of [last, since])
        for (const one of assignments) this.#assign([one], trusted.has(one.entry));
      if (!this.#json) this.#assign([], false);
    }
  }

  #reset(stored: Stored | undefined): void {
    this.#stored = stored;
    this.#changes.clear();
    this.#trusted.clear();
    this.#show(stored);
  }

  #show(json: JsonObject | undefined): void {
    this.#json = json;
    for (const key of Object.keys(this)) delete (this as Record<string, unknown>)[key];
    for (const [key, value] of Object.entries(json ? valuesOf(this.#scope, this.#model, json) : {})) {
      if (!METHODS.has(key))
        Object.defineProperty(this, key, { value, enumerable: true, configurable: true });
    }
  }

  #idFor(what: string): string {
    this.#catchUp();
    if (this.#isBeingSaved)
      throw new Error(`A before_save listener cannot ${what} its item; what it sets is saved with the rest`);
    if (!this.#stored)
      throw new ValidationError(
        `This item of ${this.#model.name} is not stored, so there is nothing to ${what}`,
      );
    return this.#stored._id;
  }

  /** An `{ add, remove }` stays one, so that it also holds for members that were not loaded. */
  #record(given: Assignment): Assignment {
    const { entry } = given;
    const earlier = this.#changes.get(entry)?.value;
    if (!this.#model.references.has(entry) || !isPlainObject(given.value)) {
      const isSame =
        this.#stored && sameValue(entry.field.kind, valueAt(this.#stored, entry.keys) as never, given.value);
      if (isSame) this.#changes.delete(entry);
      else this.#changes.set(entry, given);
      return given;
    }
    const members = idsAt(this.#json as Stored | undefined, entry);
    const list = { ...given, value: nextMembers(members, members, given.value) };
    const [now, before] = [given.value, isPlainObject(earlier) ? earlier : {}] as Record<string, string[]>[];
    const both = {
      add: nextMembers(before?.add ?? [], before?.add ?? [], given.value),
      remove: [...(before?.remove ?? []), ...(now?.remove ?? [])],
    };
    this.#changes.set(entry, Array.isArray(earlier) ? list : { ...given, value: both });
    return list;
  }

  set(changes: unknown): this {
    this.#catchUp();
    const write = readWrite(this.#model, changes, this.#stored?._id);
    if (write.issues.length > 0) throw invalid(write.issues);
    const isTrusted = currentContext().user === system;
    this.#newId = write.id ?? this.#newId;
    this.#assign(write.assignments, isTrusted);
    this.#saving?.later.push(() => this.#assign(write.assignments, isTrusted));
    return this;
  }

  #assign(wanted: readonly Assignment[], isTrusted: boolean): void {
    const { shape } = this.#model;
    const assignments = wanted.map((given) => this.#record(given));
    for (const { entry } of assignments) this.#trusted[isTrusted ? "add" : "delete"](entry);

    const issues: Issue[] = [];
    const next = assign(shape, this.#json, assignments, issues, this.#scope);
    if (shape.computed.length > 0) {
      const { json } = evaluate(shape, next, { context: this.#scope, writing: true, partial: true });
      for (const { keys } of shape.computed)
        if (valueAt(next, keys) !== undefined) putAt(next, keys, valueAt(json, keys));
    }
    this.#show(next);
  }

  async save(options?: { readonly version?: number }): Promise<this> {
    const version = knownOptions(this.#model.name, "save", options)?.version;
    // Saves take turns, or two at once would create a new item twice.
    while (this.#saving) await this.#saving.ended;
    if (this._state === "UNSET")
      throw new ValidationError(`This item of ${this.#model.name} is UNSET: call set() before save()`);
    const id = this.#stored ? this.#idFor("save") : this.#newId;
    if (this._state === "SAVED" && version === undefined) return this;
    const write = { ...LiveItem.unsaved(this), id, issues: [], version };
    const save = this.#stored ? saveChanges : saveNew;
    const later: (() => void)[] = [];
    const saved = writing(this.#scope, async (call) =>
      save(call, planItem(call.access, this.#model, this.#fill), write),
    )
      .then((stored) => {
        this.#noteWrite(write);
        this.#reset(stored);
        for (const setAgain of later) setAgain();
      })
      .finally(() => {
        this.#saving = undefined;
      });
    this.#saving = { ended: saved.catch(() => undefined), later };
    await saved;
    return this;
  }

  async reload(): Promise<this> {
    const id = this.#idFor("reload");
    this.#reset(
      await reading(this.#scope, (call) => readOne(call, planItem(call.access, this.#model, this.#fill), id)),
    );
    return this;
  }

  async delete(options: DeleteOptions = {}): Promise<Deletion> {
    knownOptions(this.#model.name, "delete", options);
    const id = this.#idFor("delete");
    const report = await writing(this.#scope, (call) => deleteItem(call, this.#model, id, options));
    if (!options.dryRun) {
      this.#noteWrite(LiveItem.unsaved(this));
      this.#newId = undefined;
      this.#reset(undefined);
    }
    return report;
  }

  async trigger(event: string, data?: unknown): Promise<this> {
    await reading(this.#scope, (call) => notify(call, this.#model, event, this, { data }));
    return this;
  }

  toJSON(): JsonObject {
    const json = copy(this.#json ?? {});
    for (const { field, keys } of this.#model.managed) {
      const value = valueAt(json, keys);
      if (isSecret(field)) removeAt(json, keys);
      else if (value !== undefined) putAt(json, keys, shown(field, value));
    }
    return json;
  }
}

/** Reads one item, as the user may see it. */
export async function loadItem(
  call: Call,
  model: Model,
  id: string,
  fill?: readonly string[],
): Promise<LiveItem> {
  return new LiveItem(call.scope, model, await readOne(call, planItem(call.access, model, fill), id), {
    fill,
  });
}
