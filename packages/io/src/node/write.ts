import { PartitaError, type ClusteringInput, type GraphInput } from "@partita/core";
import { CLUSTERING_FORMATS, GRAPH_FORMATS, formatOf } from "../extensions.js";
import type { ClusteringFormat, GraphFormat, WriteOptions } from "../options.js";
import { writeFileWhole } from "./write-file.js";

function optionsFor<Format extends string>(
  path: string,
  kind: "graph" | "clustering",
  formats: Readonly<Record<Format, readonly string[]>>,
  { format = formatOf(path, formats), onNotice }: WriteOptions<Format>,
): WriteOptions<Format> {
  if (format === undefined && path !== "-") {
    const extensions = Object.values<readonly string[]>(formats).flatMap((list) =>
      list.slice(0, 1),
    );
    throw new PartitaError(`The name does not say which ${kind} format to write.`, {
      kind: "usage",
      file: path,
      hint: `End it in .${extensions.join(", .")}; or give --to FORMAT.`,
    });
  }
  return {
    format,
    onNotice: (message) => onNotice?.(`${path === "-" ? "stdout" : path}: ${message}`),
  };
}

/**
 * Writes a graph to a file, whole or not at all, or to standard output for `-`. A name that ends
 * in `.gz` is compressed.
 *
 * @throws `PartitaError` if the file cannot be written, or the format cannot hold the graph.
 * @example
 * ```ts
 * await writeGraph("path.graphml", [["a", "b"], ["b", "c"]]);
 * ```
 */
export async function writeGraph(
  path: string,
  graph: GraphInput,
  options: WriteOptions<GraphFormat> = {},
): Promise<void> {
  const { formatGraph } = await import("../format.js");
  await writeFileWhole(path, formatGraph(graph, optionsFor(path, "graph", GRAPH_FORMATS, options)));
}

/**
 * Writes a clustering to a file, whole or not at all, or to standard output for `-`. A name that
 * ends in `.gz` is compressed.
 *
 * @throws `PartitaError` if the file cannot be written, or the format cannot hold the clustering.
 * @example
 * ```ts
 * await writeClustering("teams.csv", { ann: "red", bo: "blue" });
 * ```
 */
export async function writeClustering(
  path: string,
  clustering: ClusteringInput,
  options: WriteOptions<ClusteringFormat> = {},
): Promise<void> {
  const { formatClustering } = await import("../format.js");
  await writeFileWhole(
    path,
    formatClustering(clustering, optionsFor(path, "clustering", CLUSTERING_FORMATS, options)),
  );
}
