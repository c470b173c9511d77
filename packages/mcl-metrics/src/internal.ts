// The kernels on MCL's matrices, for the command line. Not part of the public API.
export * from "./connectivity/components.js";
export * from "./connectivity/cycles.js";
export * from "./connectivity/linkage.js";
export * from "./ensembles/consistency.js";
export * from "./ensembles/distances.js";
export * from "./ensembles/partitions.js";
export * from "./queries/column-statistics.js";
export * from "./queries/cutoffs.js";
export * from "./queries/sweep.js";
export * from "./queries/triangles.js";
export * from "./scoring/node-fits.js";
export * from "./scoring/node-scores.js";
export * from "./scoring/summary.js";
export * from "./scoring/tree-levels.js";
export * from "./sparse/columns.js";
export * from "./sparse/size-order.js";
export * from "./transforms/language.js";
export { inflate } from "./transforms/markov.js";
