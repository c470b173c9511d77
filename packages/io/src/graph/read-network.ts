import type { GraphFormat } from "../options.js";
import type { Text } from "../text/text.js";
import { readGexf } from "./gexf.js";
import { readGml } from "./gml.js";
import { readGraphml } from "./graphml.js";
import { readJsonGraph } from "./json-graph.js";
import { Network, type NetworkOptions } from "./network.js";
import { readPajek } from "./pajek.js";

/** Reads one of the formats that have node attributes. */
export async function readNetwork(
  text: Text,
  format: GraphFormat,
  options: NetworkOptions,
  wantsEdges: boolean,
): Promise<Network> {
  const network = new Network(text, options, wantsEdges);
  if (format === "gml") await readGml(network);
  else if (format === "graphml") await readGraphml(network);
  else if (format === "gexf") await readGexf(network);
  else if (format === "pajek") await readPajek(network, !wantsEdges || options.unweighted === true);
  else await readJsonGraph(network);
  return network;
}
