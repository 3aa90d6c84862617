// Installs and builds. With --quiet it prints two lines, unless it fails. Other arguments go to turbo.
import { build } from "./workspace.js";

const args = process.argv.slice(2);
build(
  args.filter((arg) => arg !== "--quiet"),
  { quiet: args.includes("--quiet") },
);
