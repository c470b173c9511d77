import { PartitaError } from "@partita/core";
import { nearest, quote } from "@partita/core/internal";
import { readCleanText } from "./files.js";
import type { LfrParameters } from "./parameters.js";
import { checkParameter, NUMBER_NAMES, SWITCH_NAMES } from "./settings.js";

/** What a `.ngp` file holds. */
export interface LfrParameterFile {
  /** The generator's parameters. A file need not give them all. */
  parameters: Partial<LfrParameters>;
  /** `-name`: the stem of the files to write. */
  name?: string;
  /** `-seed`: a whole number, or the path of a file that holds one. */
  seed?: string;
  /** `-a`: whether to list each link in both directions. */
  arcs?: boolean;
  /** `-cnl`: false asks for the communities node by node. */
  cnl?: boolean;
}

const KEYS = [...NUMBER_NAMES, ...SWITCH_NAMES, "name", "seed", "a", "cnl"];

/**
 * Reads a `.ngp` file of the reference program: `-key value` pairs, of which the last counts, and
 * comments from `#`.
 *
 * @throws `PartitaError` with the line of an unknown key, or of a value that is missing or wrong.
 * @example
 * ```ts
 * (await readLfrParameters("1K5.ngp")).parameters.N; // 1000
 * ```
 */
export async function readLfrParameters(file: string): Promise<LfrParameterFile> {
  const content: LfrParameterFile = { parameters: {} };
  const lines = (await readCleanText(file))
    .toString()
    .split("\n")
    .map((line) => line.replace(/(^|\s)#.*/, "").match(/"[^"]*"|\S+/g) ?? []);
  for (const [index, words] of lines.entries()) {
    try {
      while (words.length > 0) takeSetting(words, content);
    } catch (error) {
      if (!(error instanceof PartitaError)) throw error;
      throw new PartitaError(error.problem, { file, line: index + 1, hint: error.hint });
    }
  }
  if (Object.keys(content.parameters).length === 0) {
    const hint = "Give one on each line, such as -N 1000.";
    throw new PartitaError("There are no LFR parameters in it.", { file, hint });
  }
  return content;
}

function takeSetting(words: string[], content: LfrParameterFile): void {
  const flag = words.shift() ?? "";
  const key = flag.replace(/^--?/, "");
  if (key === flag || !KEYS.includes(key)) {
    const hint = `Did you mean -${nearest(key, KEYS)}? Comments start with #.`;
    throw new PartitaError(`Unknown parameter ${quote(flag)}.`, { hint });
  }
  if (SWITCH_NAMES.some((name) => name === key)) {
    Object.assign(content.parameters, { [key]: true });
    return;
  }
  const text = words.shift()?.replace(/^"(.*)"$/, "$1");
  if (!text) throw new PartitaError(`${flag} has no value.`, { hint: "Give it on the same line." });
  if (key === "name" || key === "seed") content[key] = text;
  else if (key === "a" || key === "cnl") {
    if (text !== "0" && text !== "1") {
      throw new PartitaError(`${flag} cannot be ${quote(text)}.`, { hint: "Give 0 or 1." });
    }
    content[key === "a" ? "arcs" : key] = text === "1";
  } else {
    const value = Number.isNaN(Number(text)) ? text : Number(text);
    checkParameter(key, value);
    Object.assign(content.parameters, { [key]: value });
  }
}

/**
 * Spells parameters as a `.ngp` file. The seed is left out: the format keeps it in a `.ngs` file.
 *
 * @example
 * ```ts
 * formatLfrParameters({ N: 100, k: 5, maxk: 9, muw: 0.1 }); // "-N 100\n-k 5\n-maxk 9\n-muw 0.1\n"
 * ```
 */
export function formatLfrParameters(parameters: LfrParameters): string {
  // The reference program insists on muw.
  const all = { ...parameters, muw: parameters.muw ?? parameters.mut };
  return [
    ...NUMBER_NAMES.map((name) => (all[name] === undefined ? "" : `-${name} ${all[name]}\n`)),
    ...SWITCH_NAMES.map((name) => (all[name] ? `-${name}\n` : "")),
  ].join("");
}

/**
 * Reads a `.ngs` file, which holds a seed. Unlike the reference program, it leaves the file as it is.
 *
 * @throws `PartitaError` if the file does not hold one whole number below 2^53.
 * @example
 * ```ts
 * await readLfrSeed("1K5.ngs"); // 20170527015809
 * ```
 */
export async function readLfrSeed(file: string): Promise<number> {
  const text = (await readCleanText(file)).toString().trim();
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  const hint = "The file must hold one whole number below 2^53.";
  throw new PartitaError(`${quote(text)} is not a seed.`, { file, line: 1, hint });
}
