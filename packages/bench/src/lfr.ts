/**
 * Weighted, overlapping LFR benchmark networks.
 * @module
 */
export type { LfrParameters } from "./lfr/parameters.js";
