import { readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

export const OUTPUT = new URL("../src/scan/kernels-binary.ts", import.meta.url);

/** The text of kernels-binary.ts. It is kept in the tree so that tests and bundlers need no plugin. */
export async function assemble() {
  const text = readFileSync(new URL("../src/scan/kernels.wat", import.meta.url), "utf8");
  const module = (await loadWabt()).parseWat("kernels.wat", text);
  module.validate();
  const base64 = Buffer.from(module.toBinary({}).buffer).toString("base64");
  return `// Made from kernels.wat by \`pnpm assemble\`.\nexport const KERNELS_BASE64 =\n  "${base64}";\n`;
}

if (process.argv.includes("--write")) writeFileSync(OUTPUT, await assemble());
