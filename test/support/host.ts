import { mkdtemp, rm } from "node:fs/promises";
import { type IncomingHttpHeaders, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { type Config, type Host, openHost, type Server, serve } from "@backlot/host";
import { library } from "@backlot/library";
import { store } from "@backlot/store";
import type { Tenancy } from "@backlot/tenancy";
import { freshDatabase } from "./database.js";

/** The password of every user that `signIn` makes. */
export const PASSWORD = "a sample password";

/** What a server answered. */
export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  /** The parsed JSON, or else the text. */
  body: ReturnType<typeof JSON.parse>;
  bytes: Buffer;
}

/** Makes requests to one host name, as one user. A body that is no string or Buffer is sent as JSON. */
export interface Visitor {
  readonly token: string | undefined;
  send(method: string, path: string, body?: unknown, headers?: Record<string, string>): Promise<Answer>;
  get(path: string, headers?: Record<string, string>): Promise<Answer>;
  post(path: string, body?: unknown): Promise<Answer>;
  put(path: string, body?: unknown): Promise<Answer>;
  delete(path: string): Promise<Answer>;
}

/** A host on loopback. */
export interface TestHost {
  readonly host: Host;
  readonly server: Server;
  readonly tenancy: Tenancy;
  readonly port: number;
  /** Give it to another `startHost`, or to a command, to share the database, files and secret. */
  readonly env: Record<string, string>;
  /** A visitor who sends this `Host`, such as `acme.localhost`. */
  at(hostName: string, token?: string): Visitor;
  /** Makes a user in a tenant, or in `public`, and signs in. It costs two password hashes, so keep what it gives. */
  signIn(tenant: string, login?: string, roles?: readonly string[]): Promise<Visitor>;
  /** Stops it, and removes the database and the data folder if it made them. */
  stop(): Promise<void>;
}

/** A visitor to a server on loopback. Unlike `fetch`, `node:http` keeps the `Host` that it is given. */
export function visitor(port: number, hostName: string, token?: string): Visitor {
  const send: Visitor["send"] = (method, path, body, more = {}) =>
    new Promise((resolve, reject) => {
      const isRaw = body === undefined || typeof body === "string" || Buffer.isBuffer(body);
      const payload = isRaw ? body : JSON.stringify(body);
      const headers = {
        host: hostName,
        ...(token && { authorization: `Bearer ${token}` }),
        ...(!isRaw && { "content-type": "application/json" }),
        ...(payload !== undefined && { "content-length": Buffer.byteLength(payload) }),
        ...more,
      };
      const escaped = path.replace(/[^!-~]+/g, encodeURIComponent);
      request({ host: "127.0.0.1", port, method, path: escaped, headers }, (res) => {
        buffer(res)
          .then((bytes) => {
            const isJson = bytes.length > 0 && res.headers["content-type"]?.startsWith("application/json");
            const parsed = isJson ? JSON.parse(bytes.toString()) : bytes.toString();
            resolve({ status: res.statusCode as number, headers: res.headers, body: parsed, bytes });
          })
          .catch(reject);
      })
        .on("error", reject)
        .end(payload);
    });
  return {
    token,
    send,
    get: (path, headers) => send("GET", path, undefined, headers),
    post: (path, body) => send("POST", path, body),
    put: (path, body) => send("PUT", path, body),
    delete: (path) => send("DELETE", path),
  };
}

/** Starts a host with both example apps, on a fresh database and data folder unless `given` names them. */
export async function startHost(config: Config = {}, given: Record<string, string> = {}): Promise<TestHost> {
  const database = given.DATABASE_URL ? undefined : await freshDatabase();
  const folder = given.BACKLOT_DATA_DIR ? undefined : await mkdtemp(join(tmpdir(), "backlot-host-"));
  const env = { DATABASE_URL: database?.url ?? "", BACKLOT_DATA_DIR: folder ?? "", PORT: "0", ...given };
  let host: Host | undefined;
  let server: Server | undefined;
  const stop = async () => {
    await server?.close();
    await host?.close();
    await database?.drop();
    if (folder) await rm(folder, { recursive: true, force: true });
  };
  try {
    host = await openHost({ apps: [library, store], logs: { level: "error" }, ...config }, { env });
    server = await serve(host);
  } catch (error) {
    await stop();
    throw error;
  }
  const { tenancy } = host;
  const { port } = server;
  const at: TestHost["at"] = (hostName, token) => visitor(port, hostName, token);
  const signIn: TestHost["signIn"] = async (
    tenant,
    login = "admin",
    roles = [tenant === "public" ? "OPERATOR" : "ADMIN"],
  ) => {
    await tenancy.users.create(tenant, { login, roles, password: PASSWORD });
    const hostName = tenant === "public" ? tenancy.domain : `${tenant}.${tenancy.domain}`;
    const { status, body } = await at(hostName).post("/login", { login, password: PASSWORD });
    if (status !== 200) throw new Error(`${login} could not sign in to ${tenant}: ${JSON.stringify(body)}`);
    return at(hostName, body.token);
  };
  return { host, server, tenancy, port, env, at, signIn, stop };
}
