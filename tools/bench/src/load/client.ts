import { once } from "node:events";
import { connect, type Socket } from "node:net";
import type { Server } from "../servers/server.js";

/** Where requests go, and as whom. */
export interface Caller {
  readonly server: Server;
  readonly host: string;
  readonly token: string;
}

/** One request. */
export interface Call {
  readonly method: "GET" | "POST" | "PUT" | "PATCH";
  readonly path: string;
  readonly body?: unknown;
}

/** A request as it goes on the wire. */
export function encode({ host, token }: Omit<Caller, "server">, { method, path, body }: Call): string {
  const head = `${method} ${path} HTTP/1.1\r\nHost: ${host}\r\n${token && `Authorization: Bearer ${token}\r\n`}`;
  if (body === undefined) return `${head}\r\n`;
  const json = JSON.stringify(body);
  return `${head}Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`;
}

const SILENCE = 30_000;
const readBuffer = Buffer.allocUnsafe(1 << 18);

/**
 * One connection that is kept alive. The load shares its cores with the servers, and whatever it costs pulls every
 * ratio towards 1, so this reads no more of an answer than its status and length.
 */
export class Connection {
  readonly #socket: Socket;
  #waiting: { resolve(body: string): void; reject(error: Error): void; keep: boolean } | undefined;
  #parts: Buffer[] = [];
  #missing: number | undefined;
  #status = "";

  private constructor(port: number) {
    const callback = (length: number) => {
      this.#receive(readBuffer.subarray(0, length));
      return true;
    };
    this.#socket = connect({
      host: "127.0.0.1",
      port,
      noDelay: true,
      onread: { buffer: readBuffer, callback },
    })
      .setTimeout(SILENCE, () => this.#socket.destroy(new Error("The server does not answer")))
      .on("error", (error) => this.#waiting?.reject(error))
      .on("close", () => this.#waiting?.reject(new Error("The server closed the connection")));
  }

  static async open(port: number): Promise<Connection> {
    const connection = new Connection(port);
    await once(connection.#socket, "connect");
    return connection;
  }

  /** Sends a request, and fails unless it succeeds. The answer's body is given only with `keep`. */
  send(request: string, keep = false): Promise<string> {
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject, keep };
      this.#socket.write(request);
    });
  }

  #receive(chunk: Buffer): void {
    let data = chunk;
    if (this.#missing === undefined) {
      if (this.#parts.length > 0) data = Buffer.concat([...this.#parts.splice(0), data]);
      const end = data.indexOf("\r\n\r\n");
      if (end < 0) return void this.#parts.push(Buffer.from(data));
      const head = data.toString("latin1", 0, end);
      const length = /\r\ncontent-length: (\d+)/i.exec(head)?.[1];
      if (!length) return void this.#socket.destroy(new Error(`An answer has no length:\n${head}`));
      this.#status = head.slice(9, 12);
      this.#missing = Number(length);
      data = data.subarray(end + 4);
    }
    const succeeded = this.#status[0] === "2";
    if (this.#waiting?.keep || !succeeded) this.#parts.push(Buffer.from(data));
    this.#missing -= data.length;
    if (this.#missing > 0) return;
    this.#missing = undefined;
    const body = this.#parts.length > 0 ? Buffer.concat(this.#parts.splice(0)).toString() : "";
    if (succeeded) this.#waiting?.resolve(body);
    else
      this.#waiting?.reject(new Error(`A request was answered with ${this.#status}: ${body.slice(0, 500)}`));
  }

  close(): void {
    this.#socket.destroy();
  }
}

/** Sends one request, and gives its JSON answer. */
export async function ask<Answer>(caller: Caller, call: Call): Promise<Answer> {
  const connection = await Connection.open(caller.server.port);
  try {
    return JSON.parse(await connection.send(encode(caller, call), true));
  } finally {
    connection.close();
  }
}
