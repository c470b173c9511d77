import { scanXml, type XmlAttributes } from "../syntax/xml.js";
import type { Network } from "./network.js";
import { XmlKeys } from "./xml-keys.js";

/** Nested nodes are read flat, and a dynamic graph as the union of its times. */
export function readGexf(network: Network): Promise<void> {
  const keys = new XmlKeys(network);
  let domain = "node";
  let edge: XmlAttributes = {};
  return scanXml(network.text, "gexf", {
    open(name, attributes, parent) {
      if (name === "attvalue")
        keys.setByKey(attributes.for ?? attributes.id ?? "", attributes.value ?? "");
      else if (name === "node" && parent === "nodes") {
        keys.enter(network.declareNode(attributes.id, null));
        if (attributes.label !== undefined) keys.set("label", attributes.label);
      } else if (name === "edge" && parent === "edges") {
        edge = attributes;
        keys.enter(-1);
        if (attributes.weight !== undefined) keys.set("weight", attributes.weight);
      } else if (name === "attributes") domain = attributes.class ?? "node";
      else if (name === "attribute") {
        const id = attributes.id ?? "";
        keys.declare(id, {
          name: attributes.title ?? id,
          domain,
          isList: attributes.type?.startsWith("list"),
        });
      } else if (name === "graph") {
        if (attributes.defaultedgetype)
          network.directed = attributes.defaultedgetype === "directed";
        if (attributes.mode === "dynamic")
          network.text.notice("the graph is dynamic; read all of its times as one.");
      }
    },
    close(name, content, parent) {
      if (name === "default" && parent === "attribute") keys.setDefault(content.trim());
      else if (name === "node" && parent === "nodes") keys.leave();
      else if (name === "edge" && parent === "edges") {
        keys.leave();
        network.addEdgeBetween(
          edge.source,
          edge.target,
          edge.type === undefined ? undefined : edge.type === "directed",
          null,
        );
      }
    },
  });
}
