import type { ProgressListener } from "@partita/core";
import type { Subgraphs } from "./subgraphs.js";

/**
 * The number of triangles at each entry. Edges point from lower degree to higher, which finds each
 * triangle once and keeps the work within m^1.5 however large the hubs are.
 */
export function countTriangles(
  { offsets, neighbours }: Subgraphs,
  onProgress?: ProgressListener,
): Float64Array {
  const count = offsets.length - 1;
  const upOffsets = new Uint32Array(count + 1);
  const up = new Int32Array(neighbours.length / 2);
  for (let v = 0, kept = 0; v < count; v++) {
    const degree = offsets[v + 1] - offsets[v];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const u = neighbours[i];
      const rise = offsets[u + 1] - offsets[u] - degree;
      if (rise > 0 || (rise === 0 && u > v)) up[kept++] = u;
    }
    upOffsets[v + 1] = kept;
  }

  const triangles = new Float64Array(count);
  const reachedFrom = new Int32Array(count).fill(-1);
  for (let v = 0; v < count; v++) {
    if (v % 1024 === 0) onProgress?.("Counting triangles", v, count);
    for (let i = upOffsets[v]; i < upOffsets[v + 1]; i++) reachedFrom[up[i]] = v;
    for (let i = upOffsets[v]; i < upOffsets[v + 1]; i++) {
      const u = up[i];
      for (let j = upOffsets[u], end = upOffsets[u + 1]; j < end; j++) {
        if (reachedFrom[up[j]] !== v) continue;
        triangles[v]++;
        triangles[u]++;
        triangles[up[j]]++;
      }
    }
  }
  return triangles;
}
