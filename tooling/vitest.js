import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@partita\/([a-z-]+)$/, replacement: here("../packages/") + "$1/src/index.ts" },
      { find: /^@partita\/([a-z-]+)\/(.+)$/, replacement: here("../packages/") + "$1/src/$2.ts" },
    ],
  },
  test: {
    root: process.cwd(),
    include: ["{src,test}/**/*.test.{ts,js}"],
    setupFiles: [here("./vitest-setup.js")],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
