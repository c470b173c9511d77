// store-bytecode.mjs COMMAND, in a folder of samples: tries the command, then stores the bytecode of
// the functions that ran. Storing all of them would take longer to load than compiling a few does.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { loadBundle } from "../dist/load-bundle.mjs";

const SAMPLES = {
  "a.cnl": "0 1 2\n3 4 5\n",
  "b.cnl": "0 1\n2 3 4 5\n",
  "cover.cnl": "0 1 2 3\n2 3 4 5\n",
  "labels.csv": "node,group\n0,a\n1,a\n2,a\n3,b\n4,b\n",
  "graph.edges": "0 1\n0 2\n1 2\n2 3\n3 4\n3 5\n4 5\n",
  "graph.mci":
    "(mclheader\nmcltype matrix\ndimensions 6x6\n)\n(mclmatrix\nbegin\n0 1:0.5 $\n1 0:0.5 $\n)\n",
  "times.csv": "object,time,cluster,x\n1,1,0,0.1\n2,1,0,0.2\n1,2,0,0.3\n2,2,1,0.4\n",
};

const TRIALS = {
  evaluate: ["a.cnl b.cnl -t labels.csv -g graph.edges", "a.cnl -t cover.cnl --format json"],
  compare: ["a.cnl b.cnl", "labels.csv cover.cnl --format json"],
  quality: ["graph.edges a.cnl", "graph.edges labels.csv --format json"],
  close: ["times.csv", "times.csv --format json"],
  track: ["times.csv"],
  clm: ["close -abc graph.edges --write-count", "info2 graph.mci a.cnl"],
  mcx: ["query -imx graph.mci", "query -imx graph.mci -vary-threshold 0/1/2"],
  generate: ["lfr -N 100 -k 6 --maxk 12 --muw 0.2 --seed 1 -o lfr"],
};

const [command] = process.argv.slice(2);
for (const [name, text] of Object.entries(SAMPLES)) writeFileSync(name, text);
const file = fileURLToPath(new URL(`../dist/${command}.js`, import.meta.url));
const { run, script } = loadBundle(file);
for (const trial of TRIALS[command] ?? ["--help"]) {
  if ((await run(trial.split(" "))) !== 0) throw new Error(`partita ${command} ${trial} failed.`);
}
// V8 takes bytecode only if it was stored under the flags in force, and `close` changes this one.
setFlagsFromString("--opt");
writeFileSync(`${file}.cache`, script.createCachedData());
