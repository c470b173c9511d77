export * from "./options.js";
export * from "./read-series.js";
export * from "./read-time-table.js";
export * from "./write-series.js";
export * from "./read-series-json.js";
