import { Clustering, PartitaError, type Graph } from "@partita/core";
import { GraphBuilder, IdTable, reindex, type Ids } from "@partita/core/internal";
import { writeMclClustering, writeMclGraph, type MclFiles } from "../mcl/core-types.js";
import type { WriteOptions } from "../options.js";
import { sortedNodes } from "./numbering.js";

type TabListener = WriteOptions<unknown>["onTab"];

// Text ids are sorted first, so that a graph and its clustering get the same numbers.

export function formatMclGraph(
  graph: Graph,
  binary: boolean,
  onTab: TabListener,
): Iterable<Uint8Array> {
  if (!graph.nodes.allIntegers) {
    const builder = new GraphBuilder(
      inOrder(graph.nodes, sortedNodes(graph.nodes)),
      graph.edgeCount,
    );
    const places = graph.nodes.indicesIn(builder.nodes);
    const { offsets, items, values } = graph.rows;
    places.forEach((place, node) => {
      for (let i = offsets[node]; i < offsets[node + 1]; i++)
        builder.addEdge(place, places[items[i]], values?.[i]);
    });
    graph = builder.build({ directed: graph.directed }).graph;
  }
  return matrixOf(writeMclGraph(graph, { binary }), onTab);
}

export function formatMclClustering(
  clustering: Clustering,
  binary: boolean,
  onTab: TabListener,
): Iterable<Uint8Array> {
  if (!clustering.nodes.allIntegers) {
    const order = sortedNodes(clustering.nodes);
    clustering = new Clustering(
      inOrder(clustering.nodes, order),
      reindex(clustering.membership, order, false).membership,
    );
  }
  return matrixOf(writeMclClustering(clustering, { binary }), onTab);
}

function inOrder(nodes: Ids, order: Int32Array): IdTable {
  const ordered = new IdTable();
  for (const node of order) ordered.addFrom(nodes, node);
  return ordered;
}

function matrixOf({ matrix, tab }: MclFiles, onTab: TabListener): Iterable<Uint8Array> {
  if (tab && !onTab) {
    throw new PartitaError(
      "MCL's formats need a second file, the tab file, for ids that are not integers.",
      {
        hint: "Write to a named file, or choose another format.",
      },
    );
  }
  if (tab) onTab?.(tab);
  return matrix;
}
