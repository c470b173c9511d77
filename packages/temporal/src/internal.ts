// For the command line, which has no need to load graphology. It may change in any release.
export * from "./events.js";
export * from "./greene.js";
export * from "./matching.js";
export * from "./similarity.js";
export * from "./step.js";
export * from "./trend.js";
