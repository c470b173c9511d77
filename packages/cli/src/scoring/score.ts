import type { Comparison } from "@partita/compare";
import { PartitaError, type Graph, type Scores } from "@partita/core";
import { findMeasure, formatCount } from "@partita/core/internal";
import type { NamedClustering } from "@partita/io";
import { loadClustering, loadClusterings, loadGraph } from "../shell/inputs.js";
import { notice, showProgress } from "../shell/messages.js";
import { chooseMeasures, type Choice } from "./catalogue.js";
import { listedClusters, MOST_LISTED, type Evaluation, type Scored } from "./evaluation.js";
import type { ScoringOptions } from "./options.js";

export interface Request {
  found: readonly string[];
  truth?: string;
  graph?: string;
  /** False when the graph only says which nodes the algorithm saw. */
  scoreOnGraph: boolean;
}

/** Reads the files, and scores each found clustering against the truth and on the graph. */
export async function score(request: Request, options: ScoringOptions): Promise<Evaluation> {
  const onGraph = request.scoreOnGraph && request.graph !== undefined;
  const choice = await chooseMeasures(options.measures, { truth: !!request.truth, graph: onGraph });
  const graph = request.graph
    ? { name: request.graph, graph: await loadGraph(request.graph, options) }
    : undefined;
  const truth = request.truth
    ? { name: request.truth, clustering: await loadClustering(request.truth, options) }
    : undefined;
  // A table of several clusterings may hold the truth too, which would only beat all the others.
  const found = (await loadClusterings(request.found, options)).filter(
    ({ name }) => name !== request.truth || request.found.includes(name),
  );

  const listed = listedClusters(found, truth);
  const most = Math.max(
    options.matches ? listed.matches : 0,
    options.perCluster ? listed.perCluster : 0,
  );
  if (most > MOST_LISTED) {
    throw new PartitaError(
      `That would list ${formatCount(most)} clusters, past the limit of ${formatCount(MOST_LISTED)}.`,
      { hint: "Leave out --matches and --per-cluster, or give fewer clusterings at once." },
    );
  }

  const compared = truth && (await compareEach(truth, found, graph?.graph, choice, options));
  const skipGraph = choice.quality?.length === 0 && !options.perCluster;
  const rated =
    graph && onGraph && !skipGraph ? await rateEach(graph, found, choice, options) : undefined;
  const results = found.map((named, i): Scored => {
    const comparison = compared?.results[i];
    const quality = rated?.results[i];
    for (const warning of [...(comparison?.warnings ?? []), ...(quality?.warnings ?? [])]) {
      notice(`warning: ${named.name}: ${warning}`);
    }
    return {
      ...named,
      scores: { ...comparison?.scores, ...quality?.scores },
      undefined: { ...comparison?.undefined, ...quality?.undefined },
      comparison,
      quality,
    };
  });
  return {
    truth,
    graph,
    policy: options.nodes ?? "known",
    overlap: options.overlap ?? "keep",
    defaulted: options.measures === undefined,
    comparisonMeasures: compared?.measures ?? [],
    qualityMeasures: rated?.measures ?? [],
    results,
  };
}

/** The library knows no file names, so its progress and its refusals get them here. */
function naming<Result>(files: string, work: () => Result): Result {
  showProgress(`Scoring ${files}`, 0, Infinity, true);
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof PartitaError) || cause.kind === "usage") throw cause;
    throw new PartitaError(cause.problem, { file: files, hint: cause.hint, cause });
  }
}

async function compareEach(
  truth: NamedClustering,
  found: readonly NamedClustering[],
  graph: Graph | undefined,
  choice: Choice,
  { nodes, overlap, matches, perNode }: ScoringOptions,
) {
  const { compare, comparisonMeasures } = await import("@partita/compare");
  const settings = { nodes, overlap, matches, perNode, graph, onProgress: showProgress };
  const run = ({ name, clustering }: NamedClustering, measures?: "all" | string[]): Comparison =>
    naming(`${name} against ${truth.name}`, () =>
      compare(truth.clustering, clustering, { ...settings, measures }),
    );
  const idsOf = ({ scores }: Scores) => Object.keys(scores);

  const asked = choice.all ? "all" : choice.comparison?.map(({ id }) => id);
  const first = found.map((named) => run(named, asked));
  // One table needs one set of columns: if any pair took the measures for covers, all do.
  const forCovers = first.find((result) =>
    idsOf(result).every((id) => findMeasure(id, comparisonMeasures).accepts === "covers"),
  );
  const ids = idsOf(forCovers ?? first[0]);
  return {
    measures: ids.map((id) => findMeasure(id, comparisonMeasures)),
    results: first.map((result, i) => (idsOf(result)[0] === ids[0] ? result : run(found[i], ids))),
  };
}

async function rateEach(
  { name: graphName, graph }: { name: string; graph: Graph },
  found: readonly NamedClustering[],
  choice: Choice,
  options: ScoringOptions,
) {
  const { quality, qualityMeasures } = await import("@partita/quality");
  const settings = {
    measures: choice.quality,
    skipInapplicable: choice.all,
    resolution: options.resolution,
    perCluster:
      options.perCluster ||
      (options.report !== undefined && listedClusters(found).perCluster <= MOST_LISTED),
    onProgress: showProgress,
  };
  const results = found.map(({ name, clustering }) =>
    naming(`${name} on ${graphName}`, () => quality(graph, clustering, settings)),
  );
  const ids = Object.keys(results[0].scores);
  return { results, measures: choice.quality ?? ids.map((id) => findMeasure(id, qualityMeasures)) };
}
