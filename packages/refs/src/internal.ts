// For Backlot's own packages. Nothing here is promised to stay.
export * from "./delete-plan.js";
export { linkOf } from "./fields.js";
export { formerPath, parentsFirst } from "./graph.js";
export * from "./layout.js";
export * from "./link-plan.js";
