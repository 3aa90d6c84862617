import type { JsonObject } from "@backlot/schema";
import { answers } from "./errors.js";
import { flag, inQuery, jsonBody, listOf, object, orNull, shared, text } from "./parts.js";

/** The tag of the routes that are about the whole app. A space keeps it apart from any collection's. */
export const APP_TAG = "Whole app";
/** The tag of the routes that `auth()` adds. */
export const SIGN_IN_TAG = "Signing in";

const granted = object({ login: { ...text, enum: ["ok"] }, token: text });
const batchEntry = object(
  {
    method: { ...text, enum: ["GET", "POST", "PUT", "PATCH", "DELETE"] },
    path: { ...text, description: "From the collection on, with any query: `/books/1?_fields=title`." },
    body: {},
    if_match: { type: ["integer", "string"], description: "The version that the item must be at." },
  },
  ["method", "path"],
);

/** The description of each route that belongs to no collection, by its method and path. */
export const appOperations: Readonly<Record<string, JsonObject>> = {
  "POST /login": {
    operationId: "login",
    tags: [SIGN_IN_TAG],
    summary: "Sign in",
    description: "Sets the cookie `jwt_token`, and gives the same token to send as a bearer.",
    security: [],
    requestBody: jsonBody(object({ login: text, password: { ...text, format: "password" } })),
    responses: answers("Signed in.", granted),
  },
  "POST /logout": {
    operationId: "logout",
    tags: [SIGN_IN_TAG],
    summary: "Sign out",
    security: [],
    responses: answers("The cookie is cleared.", object({ logout: { ...text, enum: ["ok"] } })),
  },
  "GET /me": {
    operationId: "me",
    tags: [SIGN_IN_TAG],
    summary: "Who is signed in",
    parameters: [inQuery("_optional", flag, "Answer null, not 401, when nobody is.")],
    responses: answers("The user.", orNull(object({ _id: text, login: text, roles: listOf(text) }))),
  },
  "POST /me/password": {
    operationId: "changePassword",
    tags: [SIGN_IN_TAG],
    summary: "Change one's password",
    requestBody: jsonBody(shared("PasswordChange")),
    responses: answers("A new token and cookie. Older ones have ended.", granted),
  },
  "GET /:app/_meta": {
    operationId: "describe",
    tags: [APP_TAG],
    summary: "Describe the app",
    responses: answers("Its collections, with the user's rights.", {
      ...object({ name: text, collections: listOf(shared("CollectionDescription")) }),
      additionalProperties: true,
    }),
  },
  "POST /:app/_batch": {
    operationId: "batch",
    tags: [APP_TAG],
    summary: "Run a batch",
    description:
      "Runs the requests in one transaction. If one fails nothing is kept, and the error has its `index`.",
    requestBody: jsonBody(listOf(batchEntry)),
    responses: answers("The answers, in order.", listOf({ type: "object" }), 404, 409, 412, 413, 415),
  },
};
