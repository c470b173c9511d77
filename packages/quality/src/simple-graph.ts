import { Graph, toGraph } from "@partita/core";
import { once } from "./once.js";

/** The graph that the counting measures see: no direction, no weights and no loops. */
export const simpleGraph = /* @__PURE__ */ once((given: Graph): Graph => {
  const graph = given.directed ? toGraph(given, { directed: false, unweighted: true }) : given;
  const { offsets, items } = graph.rows;
  // Rows hold the neighbours from the node's own index upwards, so a loop comes first.
  const hasLoop = (node: number) =>
    offsets[node] < offsets[node + 1] && items[offsets[node]] === node;
  let loops = 0;
  for (let node = 0; node < graph.nodeCount; node++) if (hasLoop(node)) loops++;
  if (loops === 0) {
    return graph.weighted ? new Graph(graph.nodes, { offsets, items, values: null }, false) : graph;
  }
  const rows = {
    offsets: new Int32Array(offsets.length),
    items: new Int32Array(items.length - loops),
    values: null,
  };
  for (let node = 0, kept = 0; node < graph.nodeCount; node++) {
    const start = offsets[node] + (hasLoop(node) ? 1 : 0);
    for (let i = start; i < offsets[node + 1]; i++) rows.items[kept++] = items[i];
    rows.offsets[node + 1] = kept;
  }
  return new Graph(graph.nodes, rows, false);
});

/** Each node's number of edge ends. */
export const degreesOf = /* @__PURE__ */ once(({ rows, nodeCount }: Graph): Int32Array => {
  const degrees = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    degrees[node] = rows.offsets[node + 1] - rows.offsets[node];
  }
  for (let i = 0; i < rows.items.length; i++) degrees[rows.items[i]]++;
  return degrees;
});
