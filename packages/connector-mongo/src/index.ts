export { type MongoOptions, mongo } from "./connector.js";
