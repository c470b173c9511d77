import { tell } from "@partita/io/internal";
import { oneOf } from "@partita/core/internal";
import { generateLfrCommand } from "./lfr.js";

const USAGE = `Usage: partita generate GENERATOR [options]

Makes a benchmark network, and the communities planted in it.

Generators:
  lfr  weighted networks with power-law degrees and communities that may overlap

Example:
  partita generate lfr -N 1000 -k 20 --maxk 50 --mut 0.3 --muw 0.2 --seed 1 -o network

\`partita generate lfr --help\` lists the options.
`;

export async function main([generator, ...args]: string[]): Promise<number> {
  if (generator === undefined || generator === "--help" || generator === "-h") {
    tell(generator ? 1 : 2, USAGE);
    return generator ? 0 : 2;
  }
  oneOf("generator", generator, ["lfr"]);
  await generateLfrCommand(args);
  return 0;
}
