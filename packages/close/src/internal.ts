// For the command line, which has no need to load ml-matrix. It may change in any release.
export * from "./listings.js";
export * from "./quality/measures.js";
export * from "./rating.js";
export * from "./score.js";
