// Checks the direction of imports in this workspace, or in the one whose folder is given.
import { directionFaults } from "./direction/faults.js";
import { root } from "./workspace.js";

const faults = directionFaults(process.argv[2] ?? root);
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log("Imports point the right way.");
