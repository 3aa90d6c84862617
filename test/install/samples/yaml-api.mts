import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { yaml } from "@backlot/connector-yaml";
import { backoffice, collection, field, ref } from "@backlot/core";
import { routes } from "@backlot/http";
import express from "express";

export const notes = collection("notes", { text: field.string({ required: true }), after: ref("notes") });
export const app = await backoffice("desk", [notes]).open(yaml({ path: "data" }));

const server = express().use(routes(app)).listen(0, "127.0.0.1");
await once(server, "listening");
const answer = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/desk/notes`, {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ _id: "first", text: "Sample" }),
});
console.log(answer.status);
server.close();
await app.close();
