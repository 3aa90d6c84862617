export { exportData } from "./export/export-data.js";
export { type TransferOptions, transfer } from "./http/plugin.js";
export { importData } from "./import/import-data.js";
export { ImportError, type ImportIssue } from "./import/report.js";
export type {
  ExportOptions,
  ExportProgress,
  Format,
  ImportCounts,
  ImportOptions,
  ImportProgress,
  TransferLimits,
} from "./options.js";
