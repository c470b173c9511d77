// Bundles the built CLI, its workers and all that they import into dist/, for an install from git.
import { build } from "esbuild";
import { readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { packages } from "./packages.js";
import { root } from "./workspace.js";

const workers = packages.flatMap(({ folder }) =>
  readdirSync(join(folder, "dist"))
    .filter((file) => file.endsWith("-worker.js"))
    .map((file) => join(folder, "dist", file)),
);
const entries = [join(root, "packages/cli/bin/partita.js"), ...workers];

rmSync(join(root, "dist"), { recursive: true, force: true });
await build({
  entryPoints: entries.map((file) => ({ in: file, out: basename(file, ".js") })),
  outdir: join(root, "dist"),
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // An optional part of linkedom that the charts do not use.
  external: ["canvas"],
  // CommonJS libraries call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
  },
  logLevel: "error",
});
