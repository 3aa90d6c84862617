// For Backlot's own packages. Nothing here is promised to stay.
export { checkHostedFiles, type FileAddress, type TenantFiles, tenantFiles } from "./upkeep/tenant-files.js";
