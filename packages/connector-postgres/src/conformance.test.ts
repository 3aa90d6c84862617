import { conformance } from "@backlot/connector/conformance";
import { describe, it } from "vitest";
import { useDatabase } from "./database.fixture.js";

const database = useDatabase();

conformance("postgres", { describe, it, connect: () => database.connect() });
