import { IGNORED, runProgram } from "../../mcl/modes.js";
import { query } from "./query.js";

export function main(args: string[]): Promise<unknown> {
  const flags = { "--write-binary": IGNORED };
  return runProgram({ name: "mcx", flags, aliases: { q: "query" }, modes: { query } }, args);
}
