import { PartitaError } from "@partita/core";
import { mapEntries, type MclMatrix } from "@partita/core/internal";

const FLOAT_MAX = 3.4028234663852886e38;

type Comparison = (value: number, x: number) => boolean;

export const COMPARISONS: Readonly<Record<string, Comparison>> = {
  gq: (value, x) => value >= x,
  gt: (value, x) => value > x,
  lq: (value, x) => value <= x,
  lt: (value, x) => value < x,
};

/** A step in a run of value functions: a filter on a weight, or a change to it. */
export type ValueFunction = {
  /** The argument when none is given. Without it the argument is required. */
  readonly fallback?: number;
} & (
  | { keeps(weight: number, x: number, random: () => number): boolean }
  | { change(weight: number, x: number): number }
);

function logarithm(weight: number, base: number): number {
  if (weight < 0 || base < 0) return 0;
  if (weight === 0) return -FLOAT_MAX;
  return base === 0 ? Math.log(weight) : Math.log(weight) / Math.log(base);
}

export function valueFunctions(): Map<string, ValueFunction> {
  const power: ValueFunction = { change: (weight, x) => weight ** x };
  const filters = Object.entries(COMPARISONS).map(([name, keeps]) => [name, { keeps }] as const);
  return new Map<string, ValueFunction>([
    ...filters,
    ["rand", { keeps: (_, x, random) => random() < x }],
    ["ceil", { change: Math.min }],
    ["floor", { change: Math.max }],
    ["add", { change: (weight, x) => weight + x }],
    ["mul", { change: (weight, x) => weight * x }],
    ["scale", { change: (weight, x) => (x === 0 ? 0 : weight / x) }],
    ["pow", power],
    ["power", power],
    ["exp", { fallback: 0, change: (weight, x) => (x === 0 ? Math.exp(weight) : x ** weight) }],
    ["log", { fallback: 0, change: logarithm }],
    ["neglog", { fallback: 0, change: (weight, x) => -logarithm(weight, x) }],
    ["abs", { fallback: 0, change: Math.abs }],
    ["acos", { fallback: 0, change: (weight) => Math.acos(Math.max(-1, Math.min(1, weight))) }],
  ]);
}

export interface ValueCall {
  /** The call as it was written. */
  readonly text: string;
  readonly apply: ValueFunction;
  readonly x: number;
}

/** Returns `result`, which `operation` made from `weight`, unless it is not a number. */
export function definedWeight(result: number, operation: string, weight: number): number {
  if (!Number.isNaN(result)) return result;
  throw new PartitaError(`${operation} has no value for the weight ${+weight.toPrecision(7)}.`, {
    hint: "Remove or change such weights first, for example with the transform gt(0) or abs().",
  });
}

/** Applies consecutive value functions in one go, so that a weight may pass through 0. */
export function applyRun(matrix: MclMatrix, run: readonly ValueCall[], random: () => number) {
  const { values } = matrix;
  return mapEntries(matrix, (arc) => {
    let weight = values[arc];
    for (let step = 0; step < run.length; step++) {
      const { apply, x, text } = run[step];
      if ("change" in apply)
        weight = Math.fround(definedWeight(apply.change(weight, x), text, weight));
      else if (weight === 0 || !apply.keeps(weight, x, random)) return 0;
    }
    return weight;
  });
}
