import type { Graph } from "@partita/core";
import type { Membership } from "@partita/core/internal";
import { matesTest } from "./communities.js";
import { strengthByDegree } from "./weights.js";

/** What a generated network really is, which can differ from what its parameters ask for. */
export interface LfrStatistics {
  /** The number of nodes. */
  nodes: number;
  /** The number of links. */
  edges: number;
  /** The mean degree. */
  meanDegree: number;
  /** The smallest degree. */
  minDegree: number;
  /** The largest degree. */
  maxDegree: number;
  /** The mean over nodes of the share of a node's links that leave all its communities. */
  mut: number;
  /** The mean over nodes of the share of a node's weight that leaves all its communities. */
  muw: number;
  /** The mean over nodes of |strength / degree^beta − 1|. */
  strengthError: number;
  /** The number of communities. */
  communities: number;
  /** The size of the smallest community. */
  minSize: number;
  /** The size of the largest community. */
  maxSize: number;
  /** The number of nodes in several communities. */
  overlappingNodes: number;
  /** The sum of the communities' sizes. */
  memberships: number;
  /** The mean local clustering coefficient. It is measured only when `C` is given. */
  clusteringCoefficient?: number;
}

/** Each node's degree and strength, and the shares of them that leave its communities. */
export function measureNodes({ nodeCount, rows }: Graph, membership: Membership) {
  const { offsets, items, values } = rows;
  const areMates = matesTest(membership);
  const [degrees, strengths, mut, muw] = [0, 1, 2, 3].map(() => new Float64Array(nodeCount));
  for (let a = 0; a < nodeCount; a++) {
    for (let i = offsets[a]; i < offsets[a + 1]; i++) {
      const b = items[i];
      const weight = values ? values[i] : 1;
      degrees[a]++;
      degrees[b]++;
      strengths[a] += weight;
      strengths[b] += weight;
      if (areMates(a, b)) continue;
      mut[a]++;
      mut[b]++;
      muw[a] += weight;
      muw[b] += weight;
    }
    // Every link is in the row of its lower end, so this node is complete.
    mut[a] /= degrees[a];
    muw[a] /= strengths[a];
  }
  return { degrees, strengths, mut, muw };
}

export function extent(values: Int32Array | Float64Array): [least: number, most: number] {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  return [least, most];
}

export function measureNetwork(graph: Graph, membership: Membership, beta: number): LfrStatistics {
  const { nodeCount: nodes, edgeCount: edges } = graph;
  const { degrees, strengths, mut, muw } = measureNodes(graph, membership);
  const [minDegree, maxDegree] = extent(degrees);
  const [minSize, maxSize] = extent(membership.sizes);
  const targets = strengthByDegree(maxDegree, beta);
  const sums = { mut: 0, muw: 0, strengthError: 0, overlapping: 0 };
  for (let node = 0; node < nodes; node++) {
    sums.mut += mut[node];
    sums.muw += muw[node];
    sums.strengthError += Math.abs(strengths[node] / targets[degrees[node]] - 1);
    if (membership.countOf(node) > 1) sums.overlapping++;
  }
  return {
    nodes,
    edges,
    meanDegree: (2 * edges) / nodes,
    minDegree,
    maxDegree,
    mut: sums.mut / nodes,
    muw: sums.muw / nodes,
    strengthError: sums.strengthError / nodes,
    communities: membership.clusterCount,
    minSize,
    maxSize,
    overlappingNodes: sums.overlapping,
    memberships: membership.byNode.items.length,
  };
}
