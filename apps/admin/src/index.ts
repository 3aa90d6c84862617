export { type AdminApp, type AdminOptions, admin } from "./server/admin.js";
