// The runner is loaded on first use, so that importing the generator stays cheap.
import type { ReadOptions, RunOptions } from "./config/options.js";
import type { BenchmarkConfig } from "./config/types.js";
import type { BenchmarkResults } from "./results/types.js";

/**
 * Makes or reads the networks, runs every algorithm on each under limits, scores every level and
 * writes `results/` in the folder `out`. Jobs that the folder's journal records are not repeated.
 * A job that fails is listed in `failures`, and does not stop the others.
 *
 * @param config A configuration, or the path of a JSON file that holds one.
 * @throws `PartitaError` if the configuration or a network is wrong, or another run has the folder.
 * @example
 * ```ts
 * const networks = [{ lfr: { N: 1000, k: 20, maxk: 50, mut: 0.1 } }];
 * const { summary } = await runBenchmark({ networks, algorithms: ["louvain"] }, { out: "out" });
 * summary.map(({ measure }) => measure); // ["gnmi", "onmi-sum", "modularity"]
 * ```
 */
export async function runBenchmark(
  config: string | BenchmarkConfig,
  options: RunOptions,
): Promise<BenchmarkResults> {
  return (await import("./run.js")).run(config, options);
}

/**
 * Sums up the journal in a benchmark's folder, finished or not, and changes nothing there.
 *
 * @throws `PartitaError` if the folder has no journal, or one from a later release.
 * @example
 * ```ts
 * const { pending } = await readBenchmark("out", { selectBy: "modularity" });
 * pending; // 0
 * ```
 */
export async function readBenchmark(
  folder: string,
  options: ReadOptions = {},
): Promise<BenchmarkResults> {
  return (await import("./results/read.js")).readResults(folder, options);
}
