import { password } from "@backlot/auth";
import { backoffice, collection, field } from "@backlot/core";
import { defineConfig } from "@backlot/host";
import { Router } from "express";

const nobody = { modify: false } as const;

const users = collection("users", {
  login: field.string({ required: true, unique: true }),
  password: password({ rights: nobody }),
  roles: field.list(field.string(), { rights: nobody }),
}).rights({ create: false, modify: false, delete: false });

// SAMPLE_MODEL chooses a later version of the model, or a broken one.
const added = {
  first: {},
  second: { pinned: field.bool(), owner: field.string({ required: true }) },
  broken: { _hidden: field.string() },
}[process.env.SAMPLE_MODEL ?? "first"];

const notes = collection("notes", { text: field.string(), ...added });

/** Answers only once the server has been told to stop, so that a test can see it drain. */
const slow = Router().get("/slow", (_req, res) => {
  process.once("SIGTERM", () => setTimeout(() => res.json("finished"), 100));
  process.stderr.write("a slow request has begun\n");
});

export default defineConfig({
  apps: [backoffice("notebook", [notes, users])],
  tenantFields: { seats: field.int(), code: field.string(), billing: field.dict({ paid: field.bool() }) },
  routes: { public: slow },
});
