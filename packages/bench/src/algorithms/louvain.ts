import type { Clustering, Graph } from "@partita/core";
import { sequence } from "@partita/core/internal";
import Graphology from "graphology";
import graphologyLouvain from "graphology-communities-louvain";
import type { Random } from "../lfr/random.js";
import { clustersFromLabels } from "./clusters.js";

/** Every level of graphology's Louvain, the finest first. It meets the nodes in `order`. */
export function louvain(
  graph: Graph,
  order: Int32Array,
  resolution: number,
  random: Random,
): Clustering[] {
  const alone = sequence(graph.nodeCount);
  const { values } = graph.rows;
  if (values?.every((weight) => weight === 0)) return [clustersFromLabels(graph, alone)];

  const { dendrogram } = graphologyLouvain.detailed(toGraphology(graph, order), {
    resolution,
    rng: () => random.fraction(),
  });
  // The dendrogram starts with every node alone, which is a result only if nothing was joined.
  const levels = dendrogram?.length > 1 ? dendrogram.slice(1) : [alone];
  return levels.map((inOrder) => {
    const labels = new Int32Array(order.length);
    order.forEach((node, place) => (labels[node] = inOrder[place]));
    return clustersFromLabels(graph, labels);
  });
}

function toGraphology({ directed, nodeCount, rows }: Graph, order: Int32Array): Graphology {
  const { offsets, items, values } = rows;
  const graph = new Graphology({ type: directed ? "directed" : "undirected" });
  for (const node of order) graph.addNode(node);
  for (let node = 0; node < nodeCount; node++) {
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      graph.addEdgeWithKey(i, node, items[i], { weight: values ? values[i] : 1 });
    }
  }
  return graph;
}
