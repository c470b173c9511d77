import { PartitaError } from "@partita/core";
import { quote } from "@partita/core/internal";
import type { AttributedGraph } from "./attributed.js";

type ValueType = "boolean" | "long" | "double" | "string";
/** Each attribute's number and type, by name. */
type Keys = Map<string, { id: number; type: ValueType }>;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

function escaped(text: string): string {
  return text.replace(/[&<>"\p{Cc}\ufffe\uffff]/gu, (character) => {
    if (!/[&<>"\t\n\r\x7f-\x9f]/.test(character)) {
      throw new PartitaError(`XML cannot hold the control character in ${quote(text)}.`, {
        hint: "Write JSON instead.",
      });
    }
    return `&#${character.charCodeAt(0)};`;
  });
}

function typeOf(value: unknown): ValueType {
  if (typeof value === "number") return Number.isSafeInteger(value) ? "long" : "double";
  return typeof value === "boolean" ? "boolean" : "string";
}

function keysOf(entries: Iterable<{ attributes: object }>): Keys {
  const keys: Keys = new Map();
  for (const { attributes } of entries) {
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null || value === undefined) continue;
      const type = name === "weight" && typeof value === "number" ? "double" : typeOf(value);
      const key = keys.get(name);
      if (!key) keys.set(name, { id: keys.size, type });
      else if (key.type !== type)
        key.type = [key.type, type].every((one) => one === "long" || one === "double")
          ? "double"
          : "string";
    }
  }
  return keys;
}

function valuesOf(
  attributes: Readonly<Record<string, unknown>>,
  keys: Keys,
  format: (id: number, value: string) => string,
): string {
  let text = "";
  for (const [name, { id }] of keys) {
    const value = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
    if (value !== null && value !== undefined)
      text += format(
        id,
        escaped(typeof value === "object" ? JSON.stringify(value) : String(value)),
      );
  }
  return text;
}

const element = (name: string, attributes: string, content: string) =>
  content ? `    <${name} ${attributes}>${content}</${name}>\n` : `    <${name} ${attributes}/>\n`;
const directionOf = (graph: AttributedGraph) =>
  graph.type === "undirected" ? "undirected" : "directed";

export function* formatGraphml(graph: AttributedGraph): Iterable<string> {
  const keys = { node: keysOf(graph.nodeEntries()), edge: keysOf(graph.edgeEntries()) };
  yield `${DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  for (const domain of ["node", "edge"] as const) {
    for (const [name, { id, type }] of keys[domain]) {
      yield `  <key id="${domain}${id}" for="${domain}" attr.name="${escaped(name)}" attr.type="${type}"/>\n`;
    }
  }
  yield `  <graph edgedefault="${directionOf(graph)}">\n`;
  const data = (domain: string) => (id: number, value: string) =>
    `<data key="${domain}${id}">${value}</data>`;
  for (const { node, attributes } of graph.nodeEntries()) {
    yield element("node", `id="${escaped(node)}"`, valuesOf(attributes, keys.node, data("node")));
  }
  for (const { source, target, attributes } of graph.edgeEntries()) {
    yield element(
      "edge",
      `source="${escaped(source)}" target="${escaped(target)}"`,
      valuesOf(attributes, keys.edge, data("edge")),
    );
  }
  yield "  </graph>\n</graphml>\n";
}

/** Writes GEXF 1.2, the version that both Gephi and NetworkX read. */
export function* formatGexf(graph: AttributedGraph): Iterable<string> {
  const keys = { node: keysOf(graph.nodeEntries()), edge: keysOf(graph.edgeEntries()) };
  // GEXF has places of its own for these two.
  keys.node.delete("label");
  keys.edge.delete("weight");
  yield `${DECLARATION}<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n`;
  yield `<graph defaultedgetype="${directionOf(graph)}" mode="static">\n`;
  for (const domain of ["node", "edge"] as const) {
    if (keys[domain].size === 0) continue;
    yield `  <attributes class="${domain}" mode="static">\n`;
    for (const [name, { id, type }] of keys[domain])
      yield element("attribute", `id="${id}" title="${escaped(name)}" type="${type}"`, "");
    yield "  </attributes>\n";
  }
  const attvalues = (attributes: Readonly<Record<string, unknown>>, of: Keys) => {
    const values = valuesOf(
      attributes,
      of,
      (id, value) => `<attvalue for="${id}" value="${value}"/>`,
    );
    return values && `<attvalues>${values}</attvalues>`;
  };
  yield "  <nodes>\n";
  for (const { node, attributes } of graph.nodeEntries()) {
    const label = escaped(String(attributes.label ?? node));
    yield element(
      "node",
      `id="${escaped(node)}" label="${label}"`,
      attvalues(attributes, keys.node),
    );
  }
  yield "  </nodes>\n  <edges>\n";
  let id = 0;
  for (const { source, target, attributes } of graph.edgeEntries()) {
    const weight = typeof attributes.weight === "number" ? ` weight="${attributes.weight}"` : "";
    const ends = `id="${id++}" source="${escaped(source)}" target="${escaped(target)}"${weight}`;
    yield element("edge", ends, attvalues(attributes, keys.edge));
  }
  yield "  </edges>\n</graph>\n</gexf>\n";
}
