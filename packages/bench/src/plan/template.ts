import { PartitaError } from "@partita/core";
import { nearest } from "@partita/core/internal";
import { existsSync, statSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { ifThere } from "../store/files.js";

export const PLACEHOLDERS = [
  "network",
  "weights",
  "truth",
  "outDir",
  "task",
  "seed",
  "directed",
  "configDir",
];

/** `{name}`, or `{{name}}` for the same text taken literally. A shell's `${name}` is neither. */
const PLACEHOLDER = /\{(\{[A-Za-z][\w-]*\})\}|(?<!\$)\{([A-Za-z][\w-]*)\}/g;
const SCRIPT = /^[^\s{}]+\.([cm]?[jt]s|py|sh|bash|jar|r|jl|rb|pl|m|awk)$/i;

export function fill(argument: string, values: ReadonlyMap<string, string>): string {
  return argument.replace(
    PLACEHOLDER,
    (whole, literal?: string, name = "") => literal ?? values.get(name) ?? whole,
  );
}

/** The placeholders that a command uses. Other braces are an error, except in what looks like code. */
export function placeholdersIn(command: readonly string[], params: readonly string[]): Set<string> {
  const known = [...PLACEHOLDERS, ...params];
  const used = new Set<string>();
  for (const argument of command) {
    if (argument.includes("\0"))
      throw new PartitaError("An argument holds a NUL.", { hint: "Remove it." });
    for (const [, literal, name] of argument.matchAll(PLACEHOLDER)) {
      if (known.includes(name)) used.add(name);
      else if (!literal && !/[\s();]/.test(argument)) {
        throw new PartitaError(`Unknown placeholder {${name}}.`, {
          hint: `Did you mean {${nearest(name, known)}}? For the braces themselves, write {{${name}}}.`,
        });
      }
    }
  }
  return used;
}

const isFile = (path: string) => ifThere(() => statSync(path).isFile()) ?? false;

/**
 * A job runs in a folder of its own, so paths that mean a file beside the configuration are made
 * absolute: the program, a script, and whatever exists and starts with `./` or `../`.
 */
export function anchor(argument: string, index: number, baseDir: string): string {
  if (isAbsolute(argument) || argument.length > 250) return argument;
  const path = resolve(baseDir, argument);
  if (index === 0) return argument.includes("/") ? path : argument;
  const meant = /^\.\.?\/./.test(argument)
    ? existsSync(path)
    : SCRIPT.test(argument) && isFile(path);
  return meant ? path : argument;
}

/** The user's own code in a command: a change to it makes earlier results stale. */
export function codeFiles(command: readonly string[], baseDir: string): string[] {
  const values = new Map([["configDir", baseDir]]);
  return command
    .map((argument, i) => anchor(fill(argument, values), i, baseDir))
    .filter((path, i) => isAbsolute(path) && (i === 0 || SCRIPT.test(path.split("/").at(-1) ?? "")))
    .filter((path) => path.length < 1000 && path !== process.execPath && isFile(path));
}
