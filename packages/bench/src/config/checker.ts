import { PartitaError } from "@partita/core";
import { nearest, quote } from "@partita/core/internal";
import * as z from "zod";
import type { ConfigPath, GivenConfig } from "./config-file.js";

function spell(path: ConfigPath): string {
  return path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`))
    .join("")
    .slice(1);
}

function keysAt(schema: z.ZodType, path: ConfigPath): string[] {
  const bare = schema instanceof z.ZodPrefault ? schema.unwrap() : schema;
  if (!(bare instanceof z.ZodObject)) return [];
  return path.length ? keysAt(bare.shape[String(path[0])], path.slice(1)) : Object.keys(bare.shape);
}

/** Checks the parts of a configuration, and words each fault with its file, line and setting. */
export class Checker {
  constructor(private readonly given: GivenConfig) {}

  fault(path: ConfigPath, problem: string, hint?: string): PartitaError {
    const { file, lineOf } = this.given;
    const where = path.length ? `${spell(path)}: ` : "";
    return new PartitaError(where + problem, {
      file,
      line: lineOf?.(path),
      hint,
      kind: file ? "input" : "usage",
    });
  }

  /** Runs a check that does not know where its value came from. */
  at<T>(path: ConfigPath, check: () => T): T {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof PartitaError) || error.file) throw error;
      throw this.fault(path, error.problem, error.hint);
    }
  }

  parse<Schema extends z.ZodType>(
    schema: Schema,
    value: unknown,
    at: ConfigPath,
  ): z.output<Schema> {
    const result = schema.safeParse(value, { reportInput: true });
    if (result.success) return result.data;
    // A misspelt key is the cause of the missing one.
    const { issues } = result.error;
    const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
    const path = [...at, ...issue.path];
    if (issue.code === "unrecognized_keys") {
      const known = keysAt(schema, issue.path).filter((key) => key !== "$schema");
      const hint = `Did you mean ${nearest(issue.keys[0], known)}? The settings here are: ${known.join(", ")}.`;
      throw this.fault([...path, issue.keys[0]], "Unknown setting.", hint);
    }
    if (issue.input === undefined) throw this.fault(path, "This setting is missing.", "Add it.");
    const shown =
      typeof issue.input === "string"
        ? quote(issue.input)
        : JSON.stringify(issue.input).slice(0, 60);
    const advice = issue.message
      .replace(/^(Invalid \w+|Too \w+): expected/, "Expected")
      .replace(/, received.*/, "");
    throw this.fault(path, `${shown} will not do.`, advice.replace(/\.?$/, "."));
  }
}
