import { PartitaError } from "@partita/core";
import { isGraphMatrix, nearest, quote, type MclMatrix } from "@partita/core/internal";
import {
  graphFunctions,
  SPELLINGS,
  type GraphFunction,
  type TransformContext,
} from "./graph-functions.js";
import { applyRun, valueFunctions, type ValueCall } from "./value-functions.js";

const CALL = /^([#@]?)(\w+)\s*\(\s*([^()\s]*)\s*\)$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

type Stage = ValueCall[] | { text: string; apply: GraphFunction; x: number };

export type MatrixTransform = (matrix: MclMatrix) => MclMatrix;

function badCall(problem: string, hint: string): PartitaError {
  return new PartitaError(problem, { kind: "usage", hint });
}

function argumentOf(text: string, given: string, fallback: number | undefined): number {
  if (NUMBER.test(given)) return Math.fround(Number(given));
  if (given === "" && fallback !== undefined) return fallback;
  throw badCall(`The transform ${quote(text)} needs a number.`, "Put one between the parentheses.");
}

function parse(spec: string): Stage[] {
  const onValues = valueFunctions();
  const onGraphs = graphFunctions();
  const stages: Stage[] = [];
  for (const part of spec.trim() === "" ? [] : spec.split(",")) {
    const text = part.trim();
    const [, mark, name, given] = CALL.exec(text) ?? [];
    if (name === undefined) {
      throw badCall(
        `Cannot read the transform ${quote(text)}.`,
        "Write calls with commas between them, as in 'gq(0.5),#knn(10)'.",
      );
    }
    const onValue = mark ? undefined : onValues.get(name);
    const onGraph = mark && onGraphs.get(Object.hasOwn(SPELLINGS, name) ? SPELLINGS[name] : name);
    if (onGraph)
      stages.push({ text, apply: onGraph, x: argumentOf(text, given, onGraph.fallback) });
    else if (onValue) {
      const call = { text, apply: onValue, x: argumentOf(text, given, onValue.fallback) };
      const run = stages.at(-1);
      if (Array.isArray(run)) run.push(call);
      else stages.push([call]);
    } else {
      const known = [...onValues.keys(), ...[...onGraphs.keys()].map((key) => `#${key}`)];
      const typed = `${mark && "#"}${name}`;
      throw badCall(`Unknown transform ${quote(typed)}.`, `Did you mean ${nearest(typed, known)}?`);
    }
  }
  return stages;
}

/** Reads a `-tf` specification, so that a slip in it shows before any graph is loaded. */
export function compileTransform(
  spec: string,
  { random = Math.random, onNotice }: Partial<TransformContext> = {},
): MatrixTransform {
  const stages = parse(spec);
  return (input) =>
    stages.reduce((matrix, stage) => {
      if (Array.isArray(stage)) return applyRun(matrix, stage, random);
      if (!stage.apply.anyMatrix && !isGraphMatrix(matrix)) {
        throw new PartitaError(`${stage.text} needs a graph, but the rows and columns differ.`, {
          hint: "Check that the matrix is the graph, not a clustering.",
        });
      }
      const result = stage.apply.apply(matrix, stage.x, { random, onNotice });
      if (!result.values.includes(NaN)) return result;
      throw new PartitaError(`${stage.text} has no value on weights that have overflowed.`, {
        hint: "Scale the weights down first, for example with mul() or ceil().",
      });
    }, input);
}
