export { type YamlOptions, yaml } from "./connector.js";
