import type { Graph } from "@partita/core";
import { adjacency, type Rows } from "@partita/core/internal";
import Graphology from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import { extent, indices, mean, spread, sum } from "../page/numbers.js";

export type Position = [x: number, y: number];

export interface Layout {
  /** Each node's place, centred on the origin, with the drawing's long side along x. */
  positions: Position[];
  /** Each pair of neighbours once, loops left out. */
  edges: [number, number][];
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * ForceAtlas2 from a fixed start, so that a graph is always drawn alike. It sees no clustering, and
 * so flatters none. An edge pulls by the neighbours that its ends share, which untangles dense graphs.
 */
export function layOut(graph: Graph): Layout {
  const rows = adjacency(graph);
  const { offsets, items } = rows;
  const count = graph.nodeCount;
  const drawn = new Graphology({ type: "undirected" });
  const starts = breadthFirstRanks(rows, count);
  for (let node = 0; node < count; node++) {
    const [radius, angle] = [10 * Math.sqrt(starts[node] + 1), starts[node] * GOLDEN_ANGLE];
    drawn.addNode(node, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
  }
  const edges: Layout["edges"] = [];
  const neighbourOf = new Int32Array(count).fill(-1);
  const degree = (node: number) => offsets[node + 1] - offsets[node];
  for (let node = 0; node < count; node++) {
    const neighbours = items.subarray(offsets[node], offsets[node + 1]);
    for (const other of neighbours) neighbourOf[other] = node;
    for (const other of neighbours) {
      if (other <= node) continue;
      let shared = 1;
      for (let i = offsets[other]; i < offsets[other + 1]; i++)
        if (neighbourOf[items[i]] === node) shared++;
      const weight = (4 * shared * shared) / (degree(node) * degree(other));
      drawn.addEdgeWithKey(edges.length, node, other, { weight: weight + 0.01 });
      edges.push([node, other]);
    }
  }
  const placed = forceAtlas2(drawn, {
    iterations: count > 500 ? 150 : 400,
    settings: { scalingRatio: 10, strongGravityMode: true, gravity: 0.05, slowDown: 2 },
  });
  return {
    positions: levelled(indices(count).map((node) => [placed[node].x, placed[node].y])),
    edges,
  };
}

/** Starting neighbours near each other in the spiral spares the layout some tangles. */
function breadthFirstRanks({ offsets, items }: Rows, count: number): Int32Array {
  const ranks = new Int32Array(count).fill(-1);
  const queue: number[] = [];
  const visit = (node: number) => ranks[node] < 0 && (ranks[node] = queue.push(node) - 1);
  for (let root = 0, head = 0; root < count; root++) {
    for (visit(root); head < queue.length; head++) {
      items.subarray(offsets[queue[head]], offsets[queue[head] + 1]).forEach(visit);
    }
  }
  return ranks;
}

/** Turns the long axis level, and draws outliers in so that they do not squeeze the rest. */
function levelled(positions: Position[]): Position[] {
  const [cx, cy] = [0, 1].map((axis) => mean(positions.map((position) => position[axis])) ?? 0);
  const centred = positions.map(([x, y]) => [x - cx, y - cy]);
  const moment = (of: (x: number, y: number) => number) => sum(centred.map(([x, y]) => of(x, y)));
  const tilt =
    Math.atan2(
      moment((x, y) => 2 * x * y),
      moment((x, y) => x * x - y * y),
    ) / 2;
  const rim =
    spread(
      centred.map(([x, y]) => Math.hypot(x, y)),
      0.1,
    ).high || 1;
  return centred.map(([x, y]) => {
    const [far, angle] = [Math.hypot(x, y) / rim, Math.atan2(y, x) - tilt];
    const radius = far <= 1 ? far : 1 + 0.3 * Math.tanh((far - 1) / 0.3);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

/** Positions fitted into a box, then nudged apart until markers of this radius barely overlap. */
export function fitInto(
  positions: readonly Position[],
  size: Position,
  radius: number,
): Position[] {
  const margin = 1.5 * radius + 1;
  const spans = [0, 1].map((axis) => extent(positions.map((position) => position[axis])));
  const scales = spans.map(
    ([least, most], axis) => (size[axis] - 2 * margin) / (most - least || 1),
  );
  const limit = 1.6 * Math.min(...scales);
  const [xs, ys] = spans.map(([least, most], axis) =>
    Float64Array.from(
      positions,
      (position) =>
        size[axis] / 2 + (position[axis] - (least + most) / 2) * Math.min(scales[axis], limit),
    ),
  );
  const apart = 2.15 * radius;
  for (let round = 0; round < 12; round++) {
    const order = indices(xs.length).sort((a, b) => xs[a] - xs[b]);
    order.forEach((a, i) => {
      for (let j = i + 1; j < order.length && xs[order[j]] - xs[a] < apart; j++) {
        const b = order[j];
        const [dx, dy] = [xs[b] - xs[a] || 0.01, ys[b] - ys[a]];
        const push = (apart / Math.sqrt(dx * dx + dy * dy) - 1) / 2;
        if (push <= 0) continue;
        xs[a] -= push * dx;
        ys[a] -= push * dy;
        xs[b] += push * dx;
        ys[b] += push * dy;
      }
    });
  }
  const inside = (value: number, length: number) =>
    Math.max(margin, Math.min(length - margin, value));
  return positions.map((_, node) => [inside(xs[node], size[0]), inside(ys[node], size[1])]);
}
