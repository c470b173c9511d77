import { scanXml, type XmlAttributes } from "../syntax/xml.js";
import type { Network } from "./network.js";
import { XmlKeys } from "./xml-keys.js";

/** Nested graphs are read flat. */
export function readGraphml(network: Network): Promise<void> {
  const { text } = network;
  const keys = new XmlKeys(network);
  let graphs = 0;
  let edge: XmlAttributes = {};
  let dataKey = "";
  return scanXml(text, "graphml", {
    open(name, attributes, parent) {
      if (name === "data") dataKey = attributes.key ?? "";
      else if (name === "node" && parent === "graph")
        keys.enter(network.declareNode(attributes.id, null));
      else if (name === "edge" && parent === "graph") {
        edge = attributes;
        keys.enter(-1);
      } else if (name === "key") {
        const id = attributes.id ?? "";
        keys.declare(id, { name: attributes["attr.name"] ?? id, domain: attributes.for ?? "all" });
      } else if (name === "graph" && parent === "graphml") {
        if (graphs++ > 0)
          throw text.error("A second graph starts here.", null, "Keep one graph in a file.");
        if (attributes.edgedefault) network.directed = attributes.edgedefault === "directed";
      } else if (name === "hyperedge") {
        throw text.error(
          "Hyperedges cannot be read.",
          null,
          "Replace each by edges between its nodes.",
        );
      }
    },
    close(name, content, parent) {
      if (name === "data" && (parent === "node" || parent === "edge")) {
        // Text on lines of its own was indented by a pretty-printer.
        const value = /^\s*\n/.test(content) ? content.trim() : content;
        if (value !== "") keys.setByKey(dataKey, value);
      } else if (name === "default" && parent === "key") keys.setDefault(content.trim());
      else if ((name === "node" || name === "edge") && parent === "graph") {
        keys.leave();
        const directed =
          edge.directed === undefined ? undefined : /^(true|1)$/i.test(edge.directed);
        if (name === "edge") network.addEdgeBetween(edge.source, edge.target, directed, null);
      }
    },
  });
}
