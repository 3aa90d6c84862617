import { defineConfig } from "@backlot/host";
import { library } from "@backlot/library";
import { store } from "@backlot/store";

export default defineConfig({ apps: [library, store] });
