// For the command line. Not part of the public API: it may change in any release.
export { lastConfigIn, translateFlags } from "./config/pycabem-flags.js";
export { describeMeasure, needsTruth } from "./plan/measures.js";
export { refreshExports } from "./results/read.js";
export { reaggregate } from "./results/reaggregate.js";
