import { compare } from "@partita/compare";
import { evaluationReport, matrixReport, type MatrixReportInput } from "@partita/report";
import { MOST_LISTED, type Evaluation, type Scored } from "../scoring/evaluation.js";
import { caveats } from "../scoring/notes.js";
import { writeOutput } from "../shell/output.js";

function perClusterOf({ quality }: Scored) {
  const clusters = quality?.perCluster;
  if (!clusters) return undefined;
  const ids = Object.keys(clusters[0].scores);
  return {
    names: clusters.map(({ name }) => name),
    sizes: clusters.map(({ size }) => size),
    values: Object.fromEntries(ids.map((id) => [id, clusters.map(({ scores }) => scores[id])])),
  };
}

/** A generator, so that only the results that the page draws are matched, one at a time. */
function* matchesOf({ clustering, comparison }: Scored, evaluation: Evaluation) {
  const { truth, graph, policy, overlap } = evaluation;
  if (!truth) return;
  const options = { nodes: policy, overlap, graph: graph?.graph, measures: [], matches: true };
  yield* comparison?.matches ?? compare(truth.clustering, clustering, options).matches ?? [];
}

export async function writeEvaluationReport(path: string, evaluation: Evaluation): Promise<void> {
  const { truth, graph, results, comparisonMeasures, qualityMeasures } = evaluation;
  const warnings = results.flatMap(({ name, comparison, quality }) =>
    [comparison, quality].flatMap((side) => side?.warnings ?? []).map((text) => `${name}: ${text}`),
  );
  const isMatched = truth && truth.clustering.clusterCount <= MOST_LISTED;
  if ((truth && !isMatched) || results.some(({ quality }) => quality && !quality.perCluster)) {
    warnings.push("There are too many clusters to chart each one's match or quality.");
  }
  const html = evaluationReport({
    measures: [
      ...comparisonMeasures,
      ...qualityMeasures.map((measure) => ({ ...measure, against: "graph" as const })),
    ],
    results: results.map((result) => ({
      ...result,
      matches: isMatched ? matchesOf(result, evaluation) : undefined,
      perCluster: perClusterOf(result),
    })),
    truth: truth?.clustering,
    truthName: truth?.name,
    graph: graph?.graph,
    graphName: graph?.name,
    nodes: evaluation.policy,
    overlap: evaluation.overlap,
    notes: [...warnings, ...caveats(evaluation)],
  });
  await writeOutput(path, [html]);
}

export async function writeMatrixReport(path: string, matrices: MatrixReportInput): Promise<void> {
  await writeOutput(path, [matrixReport(matrices)]);
}
