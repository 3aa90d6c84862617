import { defineConfig } from "vite";

export default defineConfig({
  root: `${import.meta.dirname}/src/ui`,
  // The server makes these links absolute, once it knows where it is mounted.
  base: "./",
  logLevel: "warn",
  build: {
    outDir: "../../dist/ui",
    emptyOutDir: true,
    // No collection's name starts with an underscore, so this is never the path of a screen.
    assetsDir: "_assets",
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    reportCompressedSize: false,
    // With "license" in this name, pnpm would leave Backlot's own licence out of the tarball.
    license: { fileName: "third-party.md" },
    // "use client" in a dependency means nothing to a page that has no server components.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
