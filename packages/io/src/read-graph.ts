import type { Graph } from "@partita/core";
import { oneOf } from "@partita/core/internal";
import { findGraphFormat } from "./detect.js";
import { GRAPH_FORMATS, extensionOf, namesOf } from "./extensions.js";
import { readEdgeList } from "./graph/edge-list.js";
import type { GraphReadOptions } from "./options.js";
import { openText } from "./table/open-text.js";
import { SWAPPED } from "./text/messages.js";
import type { Source } from "./text/source.js";
import type { Text } from "./text/text.js";

export async function graphFrom(source: Source, options: GraphReadOptions): Promise<Graph> {
  if (options.format !== undefined) oneOf("graph format", options.format, namesOf(GRAPH_FORMATS));
  return graphFromText(await openText(source, options), options);
}

export async function graphFromText(text: Text, options: GraphReadOptions): Promise<Graph> {
  const format = options.format ?? findGraphFormat(text);
  if (format === "mtx")
    return (await import("./graph/matrix-market.js")).readMatrixMarket(text, options);
  if (format === "metis") return (await import("./graph/metis.js")).readMetis(text, options);
  if (["gml", "graphml", "gexf", "pajek", "json"].includes(format)) {
    const { readNetwork } = await import("./graph/read-network.js");
    return (await readNetwork(text, format, options, true)).toGraph();
  }
  const isClustering =
    /^(cnl|cmty|circles|clu|nmc)$/.test(extensionOf(text.file)) ||
    /^#\s*clusters\s*:/i.test(text.start);
  if (isClustering && options.format === undefined) {
    throw text.error(
      "This is a clustering, not a graph.",
      null,
      `${SWAPPED}, or give ${text.flag("graph-format", "edges")}.`,
    );
  }
  return readEdgeList(text, options);
}
