export * from "./series-from-json.js";
export * from "./series-from-table.js";
export * from "./series-to-json.js";
export * from "./series.js";
export * from "./snapshot.js";
export * from "./time-table.js";
export * from "./time.js";
export * from "./timeline.js";
