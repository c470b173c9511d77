import { sequence, type MclMatrix } from "@partita/core/internal";

const FINISHED = 0x7fffffff;

/** The nodes on a directed cycle, ascending. Tarjan's strong components, without recursion. */
export function nodesOnCycles({ offsets, rows, columnDomain: { size } }: MclMatrix): Int32Array {
  /** 0 until visited, then the place on `open` from 1, and FINISHED once in a component. */
  const places = new Int32Array(size);
  const lowest = new Int32Array(size);
  const nextArc = offsets.slice();
  const path = new Int32Array(size);
  const open = new Int32Array(size);
  const onCycle = new Uint8Array(size);
  let depth = 0;
  let openCount = 0;
  const visit = (node: number) => {
    path[depth++] = open[openCount++] = node;
    places[node] = lowest[node] = openCount;
  };

  for (let start = 0; start < size; start++) {
    if (places[start] === 0) visit(start);
    while (depth > 0) {
      const node = path[depth - 1];
      if (nextArc[node] < offsets[node + 1]) {
        const target = rows[nextArc[node]++];
        if (target === node) onCycle[node] = 1;
        if (places[target] === 0) visit(target);
        else lowest[node] = Math.min(lowest[node], places[target]);
        continue;
      }
      depth--;
      if (lowest[node] < places[node]) {
        lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[node]);
        continue;
      }
      const first = places[node] - 1;
      for (let i = first; i < openCount; i++) {
        places[open[i]] = FINISHED;
        if (openCount - first > 1) onCycle[open[i]] = 1;
      }
      openCount = first;
    }
  }
  return sequence(size).filter((node) => onCycle[node] === 1);
}
