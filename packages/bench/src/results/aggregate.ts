import { naturalOrder } from "../plan/task-name.js";
import type { BenchmarkMeasure, LevelRule, ScoreSummary, TaskParts } from "./types.js";

/** One run as one measure sees it. A run that gave no score has no levels. */
export interface ScoredRun extends TaskParts {
  algorithm: string;
  /** `merit` is what levels and settings are chosen by; more is better. */
  levels: { level: string; value: number; merit: number; coverage?: number }[];
}

type Choice = ScoredRun["levels"][number];

export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]) => sum(values) / values.length;
export const least = (values: readonly number[]) => values.reduce((a, b) => Math.min(a, b));
export const greatest = (values: readonly number[]) => values.reduce((a, b) => Math.max(a, b));

function sampleDeviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

/** Groups in the order of their first items. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The group with the highest mean merit; of equals, the first in the natural order of names. */
function best<T>(
  groups: readonly T[],
  nameOf: (group: T) => string,
  choicesOf: (group: T) => Choice[],
) {
  const merit = (group: T) => {
    const choices = choicesOf(group);
    return choices.length ? mean(choices.map((choice) => choice.merit)) : -Infinity;
  };
  const ordered = groups.toSorted((a, b) => naturalOrder(nameOf(a), nameOf(b)));
  return ordered.reduce((kept, group) => (merit(group) > merit(kept) ? group : kept));
}

function bestLevel(runs: readonly ScoredRun[]): Choice[] {
  const byLevel = groupsOf(
    runs.flatMap((run) => run.levels),
    (choice) => choice.level,
  );
  return byLevel.length
    ? best(
        byLevel,
        (choices) => choices[0].level,
        (choices) => choices,
      )
    : [];
}

/** The level of each run that counts, by instance, for the runs of one setting. */
function chooseLevels(runs: readonly ScoredRun[], rule: LevelRule): Choice[][] {
  return groupsOf(runs, (run) => [run.instance, run.pathId]).map((shuffles) =>
    rule === "per-instance" ? bestLevel(shuffles) : shuffles.flatMap((run) => bestLevel([run])),
  );
}

function summarize(
  measure: string,
  runs: readonly ScoredRun[],
  choices: readonly Choice[][],
): ScoreSummary {
  const instances = choices.map((instance) => instance.map(({ value }) => value));
  const scored = instances.filter((values) => values.length > 0);
  const varied = instances.filter((values) => values.length > 1);
  const all = instances.flat();
  const coverages = choices.flat().flatMap(({ coverage }) => coverage ?? []);
  const some = all.length > 0;
  const { network, algorithm, params } = runs[0];
  return {
    ...{ measure, network, algorithm, params },
    mean: some ? mean(all) : null,
    min: some ? least(all) : null,
    max: some ? greatest(all) : null,
    sd: all.length > 1 ? sampleDeviation(all) : null,
    count: all.length,
    fails: runs.filter((run) => run.levels.length === 0).length,
    coverage: coverages.length ? mean(coverages) : null,
    shuffleRange: some ? greatest(scored.map((values) => greatest(values) - least(values))) : null,
    shuffleSd: varied.length
      ? sum(varied.map((values) => values.length * sampleDeviation(values))) / varied.flat().length
      : null,
    failedInstances: instances.length - scored.length,
  };
}

/** Reduces levels, shuffles, instances and settings to one summary for each network and algorithm. */
export function aggregate(
  measure: string,
  runs: readonly ScoredRun[],
  rule: LevelRule,
): ScoreSummary[] {
  return groupsOf(runs, (run) => [run.network, run.algorithm]).map((cell) => {
    // A fixed order of summing gives the same digits however the runs were listed.
    const ordered = cell.toSorted(
      (a, b) =>
        a.instance - b.instance || naturalOrder(a.pathId, b.pathId) || a.shuffle - b.shuffle,
    );
    const settings = groupsOf(ordered, (run) => run.params).map((runs) => ({
      runs,
      choices: chooseLevels(runs, rule),
    }));
    const kept = best(
      settings,
      ({ runs }) => runs[0].params,
      ({ choices }) => choices.flat(),
    );
    return summarize(measure, kept.runs, kept.choices);
  });
}

export function meritOf(value: number, { better }: Omit<BenchmarkMeasure, "id">): number {
  return better === "lower" ? -value : value;
}
