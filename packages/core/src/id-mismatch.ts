import { PartitaError } from "./errors.js";
import type { Ids } from "./ids.js";
import { quote } from "./wording.js";

/** A set of ids, and what a message calls it. */
export type NamedIds = readonly [name: string, ids: Ids];

function sample([name, ids]: NamedIds): string {
  const first = Array.from({ length: Math.min(3, ids.size) }, (_, i) => quote(ids.idAt(i)));
  return `${name} has ${first.join(", ") || "no nodes"}${ids.size > 3 ? ", ..." : ""}`;
}

export function noCommonNode(a: NamedIds, b: NamedIds): PartitaError {
  return new PartitaError(`No node in common: ${sample(a)}; ${sample(b)}.`, {
    hint: "Both must spell the ids alike. For a graph file's labels, use --id-attribute label.",
  });
}

function integerRange(ids: Ids): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < ids.size; i++) {
    low = Math.min(low, ids.integerAt(i));
    high = Math.max(high, ids.integerAt(i));
  }
  return [low, high];
}

/** A warning if one set runs from 0 to n − 1 and the other from 1 to n. */
export function shiftWarnings([nameA, a]: NamedIds, [nameB, b]: NamedIds): string[] {
  if (!a.allIntegers || !b.allIntegers || a.indexOf(0) < 0 === b.indexOf(0) < 0) return [];
  const [lowA, highA] = integerRange(a);
  const [lowB, highB] = integerRange(b);
  if (lowA + lowB !== 1 || highA - highB !== lowA - lowB) return [];
  return [
    `The ids look shifted by one: ${nameA} runs from ${lowA} to ${highA}, ${nameB} from ${lowB} ` +
      `to ${highB}. If so, the scores are wrong: renumber one of them.`,
  ];
}
