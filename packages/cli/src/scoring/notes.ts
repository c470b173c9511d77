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

/** Past this many measures a verdict counts them instead of naming them. */
const MOST_NAMED = 6;

/**
 * Says who wins by which measures. It is no vote: conductance and coverage would elect one cluster
 * for everything.
 */
function verdict(where: string, measures: readonly MeasureInfo[], results: readonly Scored[]) {
  const idsByWinners = new Map<string, string[]>();
  for (const { id, better } of measures) {
    const best = bestOf(
      results.map(({ scores }) => scores[id]),
      better,
    );
    if (best.length === 0) continue;
    const names =
      best.length === results.length ? "a tie" : listed(best.map((i) => results[i].name));
    idsByWinners.set(names, [...(idsByWinners.get(names) ?? []), id]);
  }
  const wins = [...idsByWinners];
  if (wins.length < 2) return wins.map(([names]) => `Best ${where}: ${names}.`);
  const parts =
    measures.length <= MOST_NAMED
      ? wins.map(([names, ids]) => `${names} by ${listed(ids)}`)
      : wins
          .sort(([, a], [, b]) => b.length - a.length)
          .map(([names, ids]) => `${names} by ${plural(ids.length, "measure")}`);
  return [`Best ${where}: ${parts.join("; ")}.`];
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
