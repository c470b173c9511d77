import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);

/** Whether to skip the tests that need Chromium. In CI its absence is a failure. */
export function lacksChromium() {
  if (executablePath) return false;
  if (process.env.CI) throw new Error("chromium must be installed in CI");
  console.warn("Skipping the tests that need chromium: it is not on PATH.");
  return true;
}

export function launch() {
  const quiet = ["gpu", "quic", "background-networking", "component-update", "sync"];
  const args = ["--no-first-run", ...quiet.map((feature) => `--disable-${feature}`)];
  return chromium.launch({ executablePath, args });
}
