import { defineConfig } from "vitest/config";

// Installs take minutes on a cold cache.
const timeout = 15 * 60_000;

export default defineConfig({
  test: { include: ["release/*.test.js"], testTimeout: timeout, hookTimeout: timeout },
});
