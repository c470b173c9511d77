import { PartitaError } from "@partita/core";

/** Refuses input from which a page would be empty or wrong. */
export function demand(condition: boolean, problem: string, hint: string): void {
  if (!condition) throw new PartitaError(problem, { kind: "usage", hint });
}
