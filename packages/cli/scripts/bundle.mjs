// Bundles the commands with all that they import. Finding, reading and compiling some fifty
// modules would take longer than most commands do.
import { build } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { licenceNotices } from "./licences.mjs";

const bundled = new Set();
const laterParts = new Map();

/** What few runs need goes in a file of its own, which the other runs never read. */
function partName({ path, kind, importer }) {
  if (path === "@partita/report") return "report";
  if (kind !== "dynamic-import" || importer.includes("node_modules")) return undefined;
  if (path === "./commands/bench/main.js") return "bench";
  return /^(\.|node:|@partita\/)/.test(path) ? undefined : path.replace(/\W/g, "-");
}

const splitParts = {
  name: "split-parts",
  setup({ onResolve, resolve: resolveImport }) {
    onResolve({ filter: /./ }, async (request) => {
      const name = request.pluginData ? undefined : partName(request);
      if (!name) return undefined;
      const { kind, resolveDir, importer } = request;
      const found = await resolveImport(request.path, { kind, resolveDir, importer, pluginData: true });
      laterParts.set(name, found.path);
      return { path: `./${name}.js`, external: true };
    });
  },
};

async function bundle(entry, name, { before = "", after = "" } = {}) {
  const { metafile } = await build({
    entryPoints: [entry],
    outfile: `dist/${name}.js`,
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    supported: { "dynamic-import": false },
    // An optional part of linkedom that the charts do not use.
    external: ["canvas"],
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: `${before}"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename);` },
    footer: { js: after },
    plugins: [splitParts],
    metafile: true,
    logLevel: "warning",
  });
  for (const input of Object.keys(metafile.outputs[`dist/${name}.js`].inputs)) bundled.add(resolve(input));
}

/** The form that src/load-bundle.ts reads: one function, in ASCII, with all its bytecode beside it. */
async function bundleWithBytecode(entry, name) {
  await bundle(entry, name, { before: "(function (module, require, __filename, __dirname) {", after: "})" });
  const file = `dist/${name}.js`;
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const source = readFileSync(file, "utf8").replace(/[\u0080-\uffff]/g, escape);
  writeFileSync(file, source);
  setFlagsFromString("--no-lazy");
  const script = new Script(source);
  // V8 takes bytecode only if it was stored under the flags in force.
  setFlagsFromString("--lazy");
  writeFileSync(`${file}.cache`, script.createCachedData());
}

await bundleWithBytecode("src/run.ts", "run");
for (const folder of ["src", "../bench/src"]) {
  for (const file of readdirSync(folder).filter((name) => name.endsWith("-worker.ts"))) {
    await bundle(join(folder, file), basename(file, ".ts"));
  }
}
// Parts can name further parts, which this loop then reaches too.
for (const [name, entry] of laterParts) await bundle(entry, name);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenceNotices(bundled));
