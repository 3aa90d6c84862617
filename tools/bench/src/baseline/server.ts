// Hand-written routes, as a careful programmer would write them for one tenant, on Backlot's own tables.
import express, { type ErrorRequestHandler } from "express";
import { ZodError } from "zod";
import { isTuned } from "./database.js";
import { invoiceRoutes } from "./invoices.js";
import { trackRoutes } from "./tracks.js";
import { authenticate } from "./users.js";

const BROKEN_FOREIGN_KEY = "23503";

const refuse: ErrorRequestHandler = (error, _req, res, _next) => {
  const isBadInput = error instanceof ZodError || error.code === BROKEN_FOREIGN_KEY;
  res.status(isBadInput ? 400 : 500).json({ error: error.message });
};

const app = express();
if (isTuned) app.disable("etag");
app.use(authenticate);
trackRoutes(app);
invoiceRoutes(app);
app.use(refuse);
app.listen(0, "127.0.0.1");
