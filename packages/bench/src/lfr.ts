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
export { writeLfr, type LfrWriteOptions } from "./lfr/write.js";
export {
  formatLfrParameters,
  readLfrParameters,
  readLfrSeed,
  type LfrParameterFile,
} from "./lfr/parameter-file.js";
export { clubmarkGrid, mixingSweep, pycabemGrid, type NamedLfr } from "./networks/grids.js";
