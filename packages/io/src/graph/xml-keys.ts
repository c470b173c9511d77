import type { Network } from "./network.js";

/** An attribute as GraphML and GEXF declare it. */
export interface Key {
  name: string;
  /** `node`, `edge`, or GraphML's `all` and `graph`. */
  domain: string;
  isList?: boolean;
  fallback?: string;
}

/** Gives the nodes and edges of an XML file their attributes, by declared key and with defaults. */
export class XmlKeys {
  private readonly keys = { node: new Map<string, Key>(), edge: new Map<string, Key>() };
  private latest?: Key;
  /** The open nodes, which may nest, and the open edge (−1), each with the names that it has set. */
  private readonly open: { node: number; names: string[] }[] = [];

  constructor(private readonly network: Network) {}

  declare(id: string, key: Key): void {
    this.latest = key;
    for (const domain of ["node", "edge"] as const) {
      if (key.domain === domain || key.domain === "all") this.keys[domain].set(id, key);
    }
  }

  setDefault(value: string): void {
    if (this.latest) this.latest.fallback = value;
  }

  /** Opens a node, or an edge for −1. */
  enter(node: number): void {
    this.open.push({ node, names: [] });
  }

  /** Sets the attribute of a key on the open node or edge. */
  setByKey(id: string, value: string): void {
    const isEdge = this.open.at(-1)?.node === -1;
    const key = this.keys[isEdge ? "edge" : "node"].get(id);
    const values = key?.isList
      ? value
          .replace(/^\[|\]$/g, "")
          .split(/[|,;]/)
          .map((part) => part.trim().replace(/^(["'])(.*)\1$/, "$2"))
      : [value];
    for (const part of values) this.set(key?.name ?? id, part);
  }

  set(name: string, value: string): void {
    const owner = this.open.at(-1);
    if (!owner) return;
    owner.names.push(name);
    if (owner.node < 0) this.network.setEdgeAttribute(name, value, null);
    else this.network.setNodeAttribute(owner.node, name, value);
  }

  leave(): void {
    const owner = this.open.at(-1);
    if (!owner) return;
    for (const [id, { name, fallback }] of this.keys[owner.node < 0 ? "edge" : "node"]) {
      if (fallback !== undefined && !owner.names.includes(name)) this.setByKey(id, fallback);
    }
    this.open.pop();
  }
}
