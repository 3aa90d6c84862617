export { rest } from "./connector.js";
export type { RestMapping, RestOptions, RestPaging } from "./options.js";
