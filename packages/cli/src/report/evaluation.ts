import { evaluationReport, matrixReport, type MatrixReportInput } from "@partita/report";
import { measuresOf, type Evaluation, type Scored } from "../scoring/evaluation.js";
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

export async function writeEvaluationReport(path: string, evaluation: Evaluation): Promise<void> {
  const { truth, graph, results } = evaluation;
  const html = evaluationReport({
    measures: measuresOf(evaluation),
    results: results.map((result) => ({ ...result, perCluster: perClusterOf(result) })),
    truth: truth?.clustering,
    truthName: truth?.name,
    graph: graph?.graph,
    graphName: graph?.name,
    nodes: evaluation.policy,
    overlap: evaluation.overlap,
    notes: caveats(evaluation),
  });
  await writeOutput(path, [html]);
}

export async function writeMatrixReport(path: string, matrices: MatrixReportInput): Promise<void> {
  await writeOutput(path, [matrixReport(matrices)]);
}
