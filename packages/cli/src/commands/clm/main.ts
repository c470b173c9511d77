import { IGNORED, runProgram } from "../../mcl/modes.js";
import { close } from "./close.js";
import { dist, meet, vol } from "./ensembles.js";
import { info } from "./info.js";
import { info2 } from "./info2.js";

export function main(args: string[]): Promise<unknown> {
  const flags = { "--test": IGNORED, "-debug <n>": IGNORED };
  return runProgram({ name: "clm", flags, modes: { info2, info, close, dist, vol, meet } }, args);
}
