import { defineConfig } from "backlot";
import { office } from "./model.js";

export default defineConfig({ apps: [office] });
