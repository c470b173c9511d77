import { quote } from "@partita/core/internal";
import { availableParallelism, totalmem } from "node:os";
import { resolve } from "node:path";
import type * as z from "zod";
import { resolveAlgorithm, type Algorithm } from "../plan/algorithms.js";
import { resolveMeasure } from "../plan/measures.js";
import { resolveSources, type Sources } from "../plan/sources.js";
import { fileSafe } from "../plan/task-name.js";
import type { Layout } from "../store/layout.js";
import type { PlanRecord } from "../store/records.js";
import { Checker } from "./checker.js";
import type { GivenConfig } from "./config-file.js";
import * as schema from "./schema.js";

const POOL_SHARE_OF_MEMORY = 0.9;

export type SlurmSettings = z.output<typeof schema.slurm>;

/** A configuration, checked, with its defaults filled in and its paths and names resolved. */
export type Settings = Omit<
  z.output<typeof schema.benchmark>,
  "networks" | "algorithms" | "measures"
> & {
  networkDir: string;
  baseDir: string;
  sources: Sources;
  algorithms: Algorithm[];
  measures: PlanRecord["measures"];
};

export function resolveSettings(given: GivenConfig, baseDir: string, layout: Layout): Settings {
  const checker = new Checker(given);
  const { networks, ...config } = checker.parse(schema.benchmark, given.value, []);

  const algorithms = config.algorithms.map((item, i) => {
    const path = ["algorithms", i];
    const entry = checker.parse(
      schema.algorithm,
      typeof item === "string" ? { name: item } : item,
      path,
    );
    return checker.at(path, () => resolveAlgorithm(entry));
  });
  const folders = algorithms.map(({ name }) => fileSafe(name).toLowerCase());
  const repeat = folders.findIndex((folder, i) => folders.indexOf(folder) < i);
  if (repeat >= 0) {
    throw checker.fault(
      ["algorithms", repeat],
      `Another algorithm's results are already filed under ${quote(folders[repeat])}.`,
      'Give each its own name, as in {"name": "fine", "use": "louvain"}.',
    );
  }

  const named = config.measures.map((id, i) =>
    checker.at(["measures", i], () => resolveMeasure(id)),
  );
  const { selectBy } = config;
  const selector = selectBy ? checker.at(["selectBy"], () => resolveMeasure(selectBy)) : undefined;
  if (selector?.better === "neither") {
    throw checker.fault(
      ["selectBy"],
      `No value of ${selector.id} is better than another.`,
      "Try modularity.",
    );
  }
  const measures = new Map(
    [...named, ...(selector ? [selector] : [])].map((measure) => [measure.id, measure]),
  );

  const networkDir = config.networkDir ? resolve(baseDir, config.networkDir) : layout.root;
  const sources = resolveSources(networks, { checker, baseDir, layout });
  return {
    ...config,
    selectBy: selector?.id,
    baseDir,
    networkDir,
    sources,
    algorithms,
    measures: [...measures.values()],
  };
}

export const defaultWorkers = (): number => Math.max(1, availableParallelism() - 1);

export function poolMemory({ poolMemory: given }: Settings): number {
  if (given !== undefined) return given || Infinity;
  return Math.floor(
    POOL_SHARE_OF_MEMORY * Math.min(totalmem(), process.constrainedMemory() || Infinity),
  );
}
