// Shared among the @partita packages. Not part of the public API: it may change in any release.
export * from "./adjacency.js";
export * from "./align.js";
export * from "./arrays.js";
export * from "./clustered-graph.js";
export * from "./clustering-builder.js";
export * from "./disjoint-sets.js";
export * from "./graph-builder.js";
export * from "./id-table.js";
export * from "./mcl/index.js";
export * from "./measure.js";
export * from "./membership.js";
export * from "./overlap-table.js";
export * from "./plain-data.js";
export * from "./rows.js";
export * from "./time/index.js";
export * from "./wording.js";
