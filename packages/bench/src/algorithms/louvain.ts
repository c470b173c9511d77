import type { Clustering, Graph } from "@partita/core";
import { sequence } from "@partita/core/internal";
import Graphology from "graphology";
import graphologyLouvain from "graphology-communities-louvain";
import type { Random } from "../lfr/random.js";
import { clustersFromLabels } from "./clusters.js";

/** Every level of graphology's Louvain, the finest first. It meets the nodes in the graph's order. */
export function louvain(graph: Graph, resolution: number, random: Random): Clustering[] {
  const alone = sequence(graph.nodeCount);
  const { values } = graph.rows;
  if (values?.every((weight) => weight === 0)) return [clustersFromLabels(graph, alone)];

  const { dendrogram } = graphologyLouvain.detailed(toGraphology(graph), {
    resolution,
    rng: () => random.fraction(),
  });
  // The dendrogram starts with every node alone, which is a result only if nothing was joined.
  const levels = dendrogram?.length > 1 ? dendrogram.slice(1) : [alone];
  return levels.map((labels) => clustersFromLabels(graph, Int32Array.from(labels)));
}

/** Keys are indices, not ids: graphology would put integer ids in ascending order in places. */
function toGraphology({ directed, nodeCount, rows }: Graph): Graphology {
  const { offsets, items, values } = rows;
  const graph = new Graphology({ type: directed ? "directed" : "undirected" });
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  for (let node = 0; node < nodeCount; node++) {
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      graph.addEdgeWithKey(i, node, items[i], { weight: values ? values[i] : 1 });
    }
  }
  return graph;
}
