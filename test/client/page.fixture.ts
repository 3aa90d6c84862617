import { ApiError, client } from "@backlot/client";
import type { library } from "@backlot/library";

// What a page that uses the client would hold. The test reaches it through the window.
Object.assign(globalThis, { ApiError, api: client<typeof library>("/library") });
