/**
 * Weighted, overlapping LFR benchmark networks.
 * @module
 */
export {
  generateLfr,
  type LfrNetwork,
  type LfrProgressOptions,
  type SeededLfrParameters,
} from "./lfr/generate.js";
export type { LfrParameters } from "./lfr/parameters.js";
export type { LfrStatistics } from "./lfr/statistics.js";
