/**
 * Benchmarks clustering algorithms end to end.
 * @module
 */
export type { LfrParameters } from "./lfr/parameters.js";
