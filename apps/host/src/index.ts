export { type Config, type CorsOptions, defineConfig } from "./config.js";
export { HostError } from "./error.js";
export { type Host, type OpenHostOptions, openHost } from "./open.js";
export { type ServeOptions, type Server, serve } from "./serve.js";
export type { Settings } from "./settings.js";
