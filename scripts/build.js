// Installs and builds. With --quiet it prints two lines, unless it fails. Other arguments go to turbo.
import { install, pnpm } from "./workspace.js";

const quiet = process.argv.includes("--quiet");
const turboArgs = process.argv.slice(2).filter((arg) => arg !== "--quiet");

// Progress goes to stderr, which leaves stdout to the command that follows the build.
console.error("Installing dependencies...");
install();
console.error("Building...");
// Turbo runs each package's script with the pnpm that it finds on the path, so it must run under pnpm.
pnpm(["exec", "turbo", "run", "build", `--output-logs=${quiet ? "errors-only" : "new-only"}`, ...turboArgs], {
  quiet,
});
