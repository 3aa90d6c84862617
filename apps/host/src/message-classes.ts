import { IncomingMessage, type ServerOptions, ServerResponse } from "node:http";
import type { Express } from "express";

/**
 * Has Node make requests and responses that already have an app's prototypes. Express otherwise swaps the prototype
 * of each, and V8 then builds their hidden classes anew every time, which is slow and fills the old heap.
 */
export function messageClassesOf(app: Express): Pick<ServerOptions, "IncomingMessage" | "ServerResponse"> {
  class Request extends IncomingMessage {}
  class Response<Given extends IncomingMessage> extends ServerResponse<Given> {}
  app.request = Object.setPrototypeOf(Request.prototype, app.request);
  app.response = Object.setPrototypeOf(Response.prototype, app.response);
  return { IncomingMessage: Request, ServerResponse: Response };
}
