/**
 * Graphs and clusterings from and to files, in Node.
 * @module node
 */
export { readClustering, readClusterings, readGraph } from "./node/read.js";
export { writeClustering, writeGraph } from "./node/write.js";
