import { NotFoundError, ValidationError } from "@backlot/core";
import { type Arrived, foresee, lifecycleOf, reading } from "@backlot/core/internal";
import { invalidAt, isStorableText, quote, type Shape } from "@backlot/schema/internal";
import type { Request } from "express";
import { parseJson } from "../body.js";
import type { Exchange, Route } from "../route.js";
import { type Placed, withFileOperations, withFiles } from "./merge.js";
import { eachPart, type Part, tooMuchHeld } from "./parts.js";
import { fieldAt } from "./path.js";

const WRITES = new Set([
  "POST /:app/:coll",
  "PUT /:app/:coll/:id",
  "PATCH /:app/:coll/:id",
  "POST /:app/:coll/_actions/:name/:id",
]);
const MULTIPART = /^\s*multipart\/form-data\s*(;|$)/i;
/** Closing on a client that is still sending can cost it the answer, so the rest is read for a while, and dropped. */
const LINGER_MS = 10_000;
const utf8 = new TextDecoder("utf-8", { fatal: true });

function shapeOf({ resource: { model }, params }: Exchange): Shape {
  if (params.name === undefined) return model.shape;
  const shape = model.actionInputs.get(params.name);
  if (!shape) throw new NotFoundError(`${model.name} has no action ${quote(params.name)}`);
  return shape;
}

function dropRest(req: Request): void {
  req.resume();
  if (req.complete || req.destroyed) return;
  const timer = setTimeout(() => req.destroy(), LINGER_MS).unref();
  req.once("close", () => clearTimeout(timer));
}

/** A part's content, unless it is what a browser sends for a file input that was left empty. */
async function unlessBlank(
  { filename }: Part,
  content: AsyncIterable<Uint8Array>,
): Promise<AsyncIterable<Uint8Array> | undefined> {
  if (filename !== undefined) return content;
  const rest = content[Symbol.asyncIterator]();
  const first = await rest.next();
  async function* all() {
    yield first.value as Uint8Array;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return first.done ? undefined : all();
}

/** The multipart body of one write. Its files are taken in before the write begins, so no connection waits on them. */
export class Multipart {
  readonly #req: Request;
  readonly #arrived: Arrived[] = [];
  readonly #placed: Placed[] = [];
  readonly #names = new Set<string>();
  readonly #foreseen = new Set<unknown>();
  #json: unknown;
  #held = 0;
  #isOver = false;

  private constructor(req: Request) {
    this.#req = req;
  }

  /** `undefined` unless this is a write with a multipart body. */
  static of({ method, path }: Route, req: Request): Multipart | undefined {
    const applies = MULTIPART.test(req.headers["content-type"] ?? "") && WRITES.has(`${method} ${path}`);
    return applies ? new Multipart(req) : undefined;
  }

  /** Runs the write, and then removes each file that it did not keep. */
  async around(write: () => unknown): Promise<unknown> {
    try {
      return await write();
    } finally {
      this.#isOver = true;
      dropRest(this.#req);
      for (const one of this.#arrived) await one.discard();
    }
  }

  /** What the body comes to as JSON, with its files in their places. */
  async read(exchange: Exchange): Promise<unknown> {
    const shape = shapeOf(exchange);
    await eachPart(this.#req, exchange.limits, (part) =>
      part.name === "_json" ? this.#takeJson(exchange, part) : this.#takeFile(exchange, shape, part),
    );
    const body =
      this.#req.method === "PATCH"
        ? withFileOperations(this.#json, this.#placed)
        : withFiles(shape.root, this.#json, this.#placed);
    for (const one of this.#arrived) await one.settle();
    return body;
  }

  #claim(name: string): void {
    if (this.#names.has(name)) throw invalidAt(name, "is given in two parts");
    this.#names.add(name);
  }

  #hold(bytes: number, { limits }: Exchange): void {
    this.#held += bytes;
    if (this.#held > limits.bodySize) throw tooMuchHeld(limits);
  }

  async #takeJson(exchange: Exchange, { name, content }: Part): Promise<void> {
    this.#claim(name);
    const chunks: Uint8Array[] = [];
    for await (const chunk of typeof content === "string" ? [Buffer.from(content)] : content) {
      this.#hold(chunk.length, exchange);
      chunks.push(chunk);
    }
    let text: string;
    try {
      text = utf8.decode(Buffer.concat(chunks));
    } catch {
      throw invalidAt(name, "is not valid UTF-8");
    }
    this.#json = text.trim() === "" ? undefined : parseJson(text, name, exchange.limits);
  }

  async #foresee({ resource, params, version }: Exchange, shape: Shape, path: string): Promise<void> {
    const action = params.name;
    const entry =
      action === undefined ? shape.leaves.find((leaf) => `${path}.`.startsWith(`${leaf.path}.`)) : undefined;
    if (this.#foreseen.has(entry)) return;
    this.#foreseen.add(entry);
    await reading(resource.scope, (call) =>
      foresee(call, resource.model, { id: params.id, version, entry, action }),
    );
  }

  async #takeFile(exchange: Exchange, shape: Shape, part: Part): Promise<void> {
    const { name, filename, contentType } = part;
    if (name === "") throw new ValidationError("Each part of a multipart body needs a name");
    const keys = name.split(".");
    const field = fieldAt(shape.root, keys);
    const appended = field?.member !== undefined;
    const lifecycle = field && lifecycleOf(field.member ?? field);
    if (!lifecycle?.receive) {
      const path = isStorableText(name) ? name : quote(name);
      throw invalidAt(path, "is not a file field; send the other fields as JSON in the part _json");
    }
    if (typeof part.content === "string") {
      if (!appended) this.#claim(name);
      this.#hold(Buffer.byteLength(part.content), exchange);
      this.#placed.push({ keys, appended, value: part.content });
      return;
    }
    const content = await unlessBlank(part, part.content);
    if (!content) return;
    if (!appended) this.#claim(name);
    await this.#foresee(exchange, shape, name);
    const { scope, model } = exchange.resource;
    const collection = shape === model.shape ? model.name : null;
    const arrived = await lifecycle.receive(
      { filename, contentType, content },
      { app: scope, collection, path: name },
    );
    if (this.#isOver) return arrived.discard();
    this.#arrived.push(arrived);
    this.#hold(arrived.held, exchange);
    this.#placed.push({ keys, appended, value: arrived.value });
  }
}
