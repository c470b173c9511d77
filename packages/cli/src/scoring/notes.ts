import type { Clustering, Graph, MeasureInfo, NodeCounts } from "@partita/core";
import { formatCount, plural } from "@partita/core/internal";
import { bestOf } from "./best.js";
import { measuresOf, type Evaluation, type Scored } from "./evaluation.js";

export function listed(words: readonly string[]): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} and ${words[words.length - 1]}`;
}

export function describeClustering({ nodeCount, clusterCount, overlapping }: Clustering): string {
  const noun = overlapping ? "overlapping cluster" : "cluster";
  return `${plural(nodeCount, "node")} in ${plural(clusterCount, noun)}`;
}

export function describeGraph({ nodeCount, edgeCount, directed, weighted }: Graph): string {
  const noun = `${weighted ? "weighted " : ""}${directed ? "directed " : ""}edge`;
  return `${plural(nodeCount, "node")}, ${plural(edgeCount, noun)}`;
}

/** Says which clustering is best on the most measures. */
function verdict(where: string, measures: readonly MeasureInfo[], results: readonly Scored[]) {
  const columns = measures
    .map(({ id, better }) =>
      bestOf(
        results.map(({ scores }) => scores[id]),
        better,
      ),
    )
    .filter((winners) => winners.length > 0);
  if (columns.length === 0) return [];
  const wins = results.map((_, i) => columns.filter((winners) => winners.includes(i)).length);
  const most = wins.reduce((a, b) => Math.max(a, b));
  const leaders = results.filter((_, i) => wins[i] === most).map(({ name }) => name);
  if (leaders.length === results.length) return [`Best ${where}: none stands out.`];
  const each = leaders.length > 1 ? " each" : "";
  const tally = columns.length > 1 ? ` (${most} of ${columns.length} measures${each})` : "";
  return [`Best ${where}: ${listed(leaders)}${tally}.`];
}

function comparedNodes(nodes: NodeCounts, { policy, graph }: Evaluation): string {
  const { truth, found, compared, missingFromTruth, missingFromFound, droppedOverlapping } = nodes;
  if (compared === truth && compared === found && !missingFromTruth && !missingFromFound) {
    return `Compared on all ${plural(compared, "node")}: both sides have the same ones.`;
  }
  const base =
    policy === "union" || policy === "as-is"
      ? "that either side has"
      : policy === "known" && graph
        ? "of the truth that are in the graph"
        : "that both sides have";
  const become = policy === "as-is" ? "left unassigned" : "counted as singletons";
  const extras = [
    missingFromFound && `${formatCount(missingFromFound)} not in the clustering, ${become}`,
    missingFromTruth && `${formatCount(missingFromTruth)} not in the truth, ${become}`,
    droppedOverlapping && `${formatCount(droppedOverlapping)} more dropped for overlap`,
  ].filter(Boolean);
  const sizes = `truth ${formatCount(truth)}, clustering ${formatCount(found)}`;
  return `Compared on the ${plural(compared, "node")} ${base} (${[sizes, ...extras].join("; ")}).`;
}

function graphNodes({ quality }: Scored): string[] {
  if (!quality) return [];
  const { graph, found, unclustered, notInGraph } = quality.nodes;
  const sentences = [];
  if (unclustered > 0) {
    sentences.push(
      `In no cluster, and so singletons on the graph: ${formatCount(unclustered)} of its ${plural(graph, "node")}.`,
    );
  }
  if (notInGraph > 0) {
    sentences.push(
      `Not in the graph, and so left out there: ${formatCount(notInGraph)} of ${plural(found, "clustered node")}.`,
    );
  }
  return sentences;
}

function undefinedScores(result: Scored): string[] {
  const idsByReason = new Map<string, string[]>();
  for (const [id, given] of Object.entries(result.undefined)) {
    const reason = given.replace(`${id} `, "it ").replace(/\.$/, "");
    idsByReason.set(reason, [...(idsByReason.get(reason) ?? []), id]);
  }
  return [...idsByReason].map(([reason, ids]) => `No value for ${listed(ids)}: ${reason}.`);
}

/** Says each sentence once, after the names that it holds for unless that is all of them. */
function grouped(results: readonly Scored[], sentencesOf: (result: Scored) => string[]): string[] {
  const namesBySentence = new Map<string, string[]>();
  for (const result of results) {
    for (const sentence of sentencesOf(result)) {
      namesBySentence.set(sentence, [...(namesBySentence.get(sentence) ?? []), result.name]);
    }
  }
  return [...namesBySentence].map(([sentence, names]) =>
    names.length === results.length ? sentence : `${listed(names)}: ${sentence}`,
  );
}

/** Which nodes were scored, and why some scores are missing. */
export function caveats(evaluation: Evaluation): string[] {
  const { results } = evaluation;
  const overlapping = results.some(({ comparison }) => comparison?.overlapping);
  return [
    ...grouped(results, ({ comparison }) =>
      comparison ? [comparedNodes(comparison.nodes, evaluation)] : [],
    ),
    ...(overlapping && evaluation.defaulted
      ? ["Some nodes are in several clusters, so these are the measures for covers."]
      : []),
    ...grouped(results, graphNodes),
    ...grouped(results, undefinedScores),
  ];
}

/** Which clustering is best, and how to read the table. */
export function verdicts(evaluation: Evaluation): string[] {
  const { results, comparisonMeasures, qualityMeasures } = evaluation;
  const lower = measuresOf(evaluation).filter(({ better }) => better === "lower");
  const sentences = [
    ...verdict("against the truth", comparisonMeasures, results),
    ...verdict("on the graph", qualityMeasures, results),
  ];
  const legend =
    lower.length > 0 ? [`Lower is better for ${listed(lower.map(({ id }) => id))}.`] : [];
  return [...sentences, ...legend];
}
