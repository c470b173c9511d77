import type { Graph } from "@partita/core";
import { oneOf } from "@partita/core/internal";
import { GRAPH_FORMATS, namesOf } from "./extensions.js";
import { readEdgeList } from "./graph/edge-list.js";
import type { GraphReadOptions } from "./options.js";
import { openText } from "./table/open-text.js";
import type { Source } from "./text/source.js";

export async function graphFrom(source: Source, options: GraphReadOptions): Promise<Graph> {
  if (options.format !== undefined) oneOf("graph format", options.format, namesOf(GRAPH_FORMATS));
  return readEdgeList(await openText(source, options), options);
}
