import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const DENSE = {
  N: 1000,
  k: 20,
  maxk: 50,
  mut: 0.3,
  muw: 0.2,
  minc: 20,
  maxc: 100,
  on: 100,
  om: 3,
};
export const SMALL = { N: 200, k: 8, maxk: 20, mut: 0.2, minc: 15, maxc: 40, on: 20, om: 2 };

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Each node of a network, measured plainly through the public methods. */
export function plainNodes({ graph, truth }) {
  const nodes = new Map();
  for (const id of graph.nodeIds()) {
    const clusters = truth.clustersOf(id);
    nodes.set(id, {
      clusters,
      neighbours: new Set(),
      degree: 0,
      out: 0,
      strength: 0,
      outWeight: 0,
    });
  }
  for (const [a, b, weight] of graph.edges()) {
    const mates = nodes.get(a).clusters.some((cluster) => nodes.get(b).clusters.includes(cluster));
    for (const [node, other] of [
      [nodes.get(a), b],
      [nodes.get(b), a],
    ]) {
      node.neighbours.add(other);
      node.degree++;
      node.strength += weight;
      node.out += mates ? 0 : 1;
      node.outWeight += mates ? 0 : weight;
    }
  }
  return nodes;
}

/** A folder that lasts for one test. Returns a function from a name to its path. */
export function scratch() {
  const dir = mkdtempSync(join(tmpdir(), "partita-"));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return (name = "") => join(dir, name);
}
