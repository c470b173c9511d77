import { groupBy } from "@partita/core/internal";
import type { Topology } from "./links.js";
import { exchange } from "./random.js";
import type { Plan } from "./wiring.js";

const MAX_SWEEPS = 300;
/** Rewiring stops once a sweep moves the coefficient by less than this. */
const LEAST_GAIN = 2e-4;

/** A graph whose links can be swapped, and whose triangles can be weighed. */
class Triangles {
  private readonly offsets: Int32Array;
  /** Each node's entries in `ends`, and beside them the neighbours that they lead to. */
  private readonly stubs: Int32Array;
  private readonly neighbours: Int32Array;
  /** What one triangle at a node adds to the mean clustering coefficient. */
  private readonly worth: Float64Array;
  private readonly marks: Float64Array;
  private mark = 0;

  constructor(
    private readonly ends: Int32Array,
    nodeCount: number,
  ) {
    ({ offsets: this.offsets, items: this.stubs } = groupBy(ends, nodeCount));
    this.neighbours = this.stubs.map((stub) => ends[stub ^ 1]);
    this.marks = new Float64Array(nodeCount);
    this.worth = Float64Array.from({ length: nodeCount }, (_, node) => {
      const degree = this.degree(node);
      return degree < 2 ? 0 : 2 / (degree * (degree - 1) * nodeCount);
    });
  }

  degree(node: number): number {
    return this.offsets[node + 1] - this.offsets[node];
  }

  stub(node: number, index: number): number {
    return this.stubs[this.offsets[node] + index];
  }

  /** Where b is among the neighbours of a, or −1. */
  find(a: number, b: number): number {
    for (let i = this.offsets[a]; i < this.offsets[a + 1]; i++) {
      if (this.neighbours[i] === b) return i;
    }
    return -1;
  }

  /** What the triangles on the link of this stub add to the mean coefficient. */
  around(stub: number): number {
    const { offsets, neighbours, marks, worth } = this;
    const a = this.ends[stub];
    const b = this.ends[stub ^ 1];
    const mark = ++this.mark;
    for (let i = offsets[a], end = offsets[a + 1]; i < end; i++) marks[neighbours[i]] = mark;
    let sum = 0;
    for (let i = offsets[b], end = offsets[b + 1]; i < end; i++) {
      if (marks[neighbours[i]] === mark) sum += worth[a] + worth[b] + worth[neighbours[i]];
    }
    return sum;
  }

  coefficient(): number {
    let sum = 0;
    for (let stub = 0; stub < this.ends.length; stub += 2) sum += this.around(stub);
    return sum / 3;
  }

  /** Makes the nodes at two stubs change places. Doing it again undoes it. */
  swap(p: number, q: number): void {
    const { ends, stubs, neighbours } = this;
    const atP = this.find(ends[p], ends[p ^ 1]);
    const atQ = this.find(ends[q], ends[q ^ 1]);
    const towardsP = this.find(ends[p ^ 1], ends[p]);
    const towardsQ = this.find(ends[q ^ 1], ends[q]);
    exchange(stubs, atP, atQ);
    exchange(neighbours, atP, atQ);
    exchange(neighbours, towardsP, towardsQ);
    exchange(ends, p, q);
  }
}

/**
 * Swaps links while that brings the mean clustering coefficient nearer to `target`. Every node keeps
 * its internal and its external degree. Returns the coefficient reached.
 */
export function rewireTowards(target: number, topology: Topology, plan: Plan): number {
  const { ends, internalEnds } = topology;
  const { settings, areMates, random, onProgress } = plan;
  const graph = new Triangles(ends, settings.N);
  const start = graph.coefficient();
  const direction = Math.sign(target - start);
  const anyStub = (node: number) => graph.stub(node, random.below(graph.degree(node)));
  const step = (node: number) => ends[anyStub(node) ^ 1];

  /** Tries to link the node at stub p to one close by, and returns the change that this makes. */
  const attempt = (p: number): number => {
    const a = ends[p];
    const twoAway = step(step(a));
    const b = direction > 0 ? twoAway : step(twoAway);
    const inside = p < internalEnds;
    if (a === b || areMates(a, b) !== inside || graph.find(a, b) >= 0) return 0;
    const q = anyStub(b);
    const c = ends[p ^ 1];
    const d = ends[q ^ 1];
    if (q < internalEnds !== inside || c === d || areMates(c, d) !== inside) return 0;
    if (graph.find(c, d) >= 0) return 0;
    const before = graph.around(p) + graph.around(q);
    graph.swap(p ^ 1, q);
    const change = graph.around(p) + graph.around(q) - before;
    if (change * direction >= 0) return change;
    graph.swap(p ^ 1, q);
    return 0;
  };

  let reached = start;
  const short = () => (target - reached) * direction > 0;
  for (let sweep = 0; sweep < MAX_SWEEPS && short(); sweep++) {
    onProgress?.("Rewiring", Math.abs(reached - start), Math.abs(target - start));
    const before = reached;
    // A small graph gets more tries, so that a sweep does not come out idle by chance.
    for (let tries = Math.max(ends.length, 10_000); tries > 0 && short(); tries--) {
      reached += attempt(random.below(ends.length));
    }
    if (Math.abs(reached - before) < LEAST_GAIN) break;
  }
  return Math.max(reached, 0);
}
