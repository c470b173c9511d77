export * from "./convert.js";
export * from "./domain.js";
export * from "./matrix.js";
