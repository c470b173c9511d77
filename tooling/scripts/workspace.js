import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Installs the workspace, then runs `pnpm ARGS` in it. Needs no global pnpm. Returns the status. */
export function installAndRun(args, { stdout = "inherit" } = {}) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const viaNpx = ["--yes", "--prefer-offline", "-p", packageManager, "pnpm"];
  const pnpm = (pnpmArgs, output) =>
    spawnSync("npx", [...viaNpx, ...pnpmArgs], {
      cwd: root,
      stdio: ["ignore", output, "inherit"],
      shell: process.platform === "win32",
      env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
    }).status ?? 1;
  const install = ["install", "--frozen-lockfile", "--config.confirm-modules-purge=false"];
  return pnpm([...install, "--loglevel=error"], 2) || pnpm(args, stdout);
}
