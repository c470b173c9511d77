import type { Clustering } from "@partita/core";
import { ClusteringBuilder, IdTable, grown, quote } from "@partita/core/internal";
import type { ClusteringReadOptions } from "../options.js";
import { scanJson, type Json, type JsonPath, type JsonVisitor } from "../syntax/json.js";
import { LABEL, NODE, SOURCE, bareName } from "../table/names.js";
import { SWAPPED, listOf } from "../text/messages.js";
import { isMissing } from "../text/spelling.js";
import type { Text } from "../text/text.js";

type Scalar = string | number | bigint;

const MAX_NAMES = 100;
/** Whether a clustering is usually found under this key among other things, as in CDlib's JSON. */
const isWrapper = (key: string) => LABEL.test(bareName(key));

/**
 * Reads arrays of members, an array of labels, an array of records, `{node: label}` or
 * `{cluster: [members]}`: as the whole file, or under one key of it.
 */
export async function readJsonClustering(
  text: Text,
  options: ClusteringReadOptions,
): Promise<Clustering> {
  const { column } = options;
  const whole = new Collector(text, options, column);
  const inner = new Collector(text, options);
  let wrapper: string | undefined;
  let isRivalled = false;
  const isInner = (path: JsonPath) => wrapper !== undefined && path[0] === wrapper;
  await scanJson(text, {
    wantsWhole(path, isArray) {
      const [key] = path;
      if (
        path.length === 1 &&
        typeof key === "string" &&
        (column === undefined ? isWrapper(key) : key === column)
      ) {
        isRivalled ||= (wrapper ??= key) !== key;
      }
      return isInner(path)
        ? inner.wantsWhole(path.slice(1), isArray)
        : whole.wantsWhole(path, isArray);
    },
    value(path, value, at) {
      if (isInner(path)) inner.value(path.slice(1), value, at);
      else whole.value(path, value, at);
    },
  });
  if (wrapper === undefined) return whole.build();
  if (column === undefined && (isRivalled || (inner.shape === "labels" && whole.hasLists))) {
    throw text.error(
      `The key ${quote(wrapper)} could hold the whole clustering, or be one of several.`,
      null,
      `Give ${text.file ?? "FILE"}#${wrapper} for that key alone, or write arrays of members.`,
    );
  }
  return inner.build();
}

/** Gathers pairs of a key and a value. Which of the two is the node may show only at the end. */
class Collector implements JsonVisitor {
  shape?: "members" | "labels" | "records" | "object";
  private readonly keys = new IdTable();
  private readonly values = new IdTable();
  private pairs = new Int32Array(16);
  private count = 0;
  private hasScalars = false;
  hasLists = false;
  /** The keys of an object whose values are neither labels nor lists of them. */
  private readonly nested = new Set<string>();
  private readonly innerKeys = new Set<string>();
  private recordKeys?: [id: string, label: string];

  constructor(
    private readonly text: Text,
    private readonly options: ClusteringReadOptions,
    private readonly column?: string,
  ) {}

  wantsWhole(path: JsonPath, isArray: boolean): boolean {
    return path.length === 1 && typeof path[0] === "number" && !isArray;
  }

  value(path: JsonPath, value: Json, at: number): void {
    const [key, inner] = path;
    if (typeof key === "string") {
      this.shape = "object";
      // pandas can write `{node: {column: label}}`.
      const isLabel =
        this.column === undefined
          ? path.length === 1 || (path.length === 2 && typeof inner === "number")
          : inner === this.column;
      if (isLabel) this.addLabel(key, value, at);
      else if (this.nested.size < MAX_NAMES) this.nested.add(key);
      if (typeof inner === "string" && this.innerKeys.size < MAX_NAMES) this.innerKeys.add(inner);
      if (typeof inner === "number") this.hasLists = true;
      else this.hasScalars = true;
      return;
    }
    const shape = path.length > 1 ? "members" : value instanceof Map ? "records" : "labels";
    if (
      (this.shape ??= shape) !== shape ||
      path.length === 0 ||
      path.length > 2 ||
      typeof inner === "string"
    ) {
      throw this.text.error(
        "This JSON has none of the shapes of a clustering.",
        at,
        "Give arrays of members, an array of labels, or {node: label}.",
      );
    }
    if (value instanceof Map) this.addRecord(value, at);
    else if (shape === "labels") this.addLabel(key + (this.options.firstId ?? 0), value, at);
    else this.add(key, this.checked(value, at));
  }

  build(): Clustering {
    const { text, keys, values, pairs, nested, innerKeys, column } = this;
    const names = listOf([
      ...(innerKeys.size > 0 && innerKeys.size < nested.size ? innerKeys : nested),
    ]);
    if (
      column !== undefined &&
      (this.count === 0 || (this.shape !== "object" && this.shape !== "records"))
    ) {
      throw text.error(
        `The JSON has no labels under the key ${quote(column)}.`,
        null,
        names ? `Its keys are: ${names}.` : "Leave out the # and the name.",
      );
    }
    if (column === undefined && nested.size > 0) {
      throw text.error(
        `The JSON nests further under: ${names}.`,
        null,
        `Name the key that holds the clustering: ${text.file ?? "FILE"}#KEY.`,
      );
    }
    const keysAreNodes =
      this.shape === "object" && !this.hasScalars
        ? this.listsAreLabels()
        : this.shape !== "members";
    const builder = new ClusteringBuilder(this.count);
    const [nodes, labels, nodeAt] = keysAreNodes ? [keys, values, 0] : [values, keys, 1];
    for (let i = 0; i < 2 * this.count; i += 2) {
      const label = pairs[i + 1 - nodeAt];
      const cluster =
        this.shape === "members" ? labels.integerAt(label) : builder.labels.addFrom(labels, label);
      builder.add(builder.nodes.addFrom(nodes, pairs[i + nodeAt]), cluster);
    }
    return builder.build();
  }

  /** Whether `{key: [...]}` lists the labels of each node, and not the members of each cluster. */
  private listsAreLabels(): boolean {
    const { text, keys, values, count } = this;
    const { format } = this.options;
    if (format === "json-labels" || count === 0) return true;
    const [asLabels, asMembers] = ["json-labels", "json"].map((name) =>
      text.flag("clustering-format", name),
    );
    if (format === "json" && count > keys.size) return false;
    if (keys.size === values.size && format !== "json") {
      throw text.error(
        "The lists could be each node's clusters, or each cluster's members.",
        null,
        `Give ${asLabels} for the first, or ${asMembers} for the second.`,
      );
    }
    const areLabels = values.size < keys.size;
    if (count > Math.max(keys.size, values.size)) {
      text.notice(
        areLabels
          ? `took the keys as nodes; ${asMembers} takes them as clusters.`
          : `took the keys as clusters; ${asLabels} takes them as nodes.`,
      );
    }
    return areLabels;
  }

  private addRecord(record: Map<string, Json>, at: number): void {
    const [id, label] = (this.recordKeys ??= this.chooseKeys([...record.keys()], at));
    const labels = record.get(label) ?? null;
    const key = this.checked(record.get(id) ?? null, at);
    const areMembers = /^(members|nodes|vertices)$/i.test(label);
    for (const value of Array.isArray(labels) ? labels : [labels]) {
      if (areMembers) this.add(this.checked(value, at), key);
      else this.addLabel(key, value, at);
    }
  }

  private chooseKeys(names: string[], at: number): [string, string] {
    const id =
      this.options.idColumn ??
      names.find((name) => name !== this.column && NODE.test(bareName(name))) ??
      names[0];
    const others = names.filter((name) => name !== id);
    if (this.column !== undefined) return [id, this.column];
    if (others.length === 1 && !SOURCE.test(bareName(id))) return [id, others[0]];
    throw this.text.error(
      `The records have the keys: ${listOf(names)}.`,
      at,
      `Name that of the labels: ${this.text.file ?? "FILE"}#KEY. ${SWAPPED} too.`,
    );
  }

  private addLabel(key: Scalar, label: Json, at: number): void {
    if (label === null || Number.isNaN(label) || (typeof label === "string" && isMissing(label)))
      return;
    this.add(key, typeof label === "boolean" ? String(label) : this.checked(label, at));
  }

  private checked(value: Json, at: number): Scalar {
    if (typeof value === "string" || typeof value === "bigint") return value;
    if (typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    const found =
      typeof value === "object" && value !== null
        ? "A list or an object"
        : `The value ${String(value)}`;
    throw this.text.error(
      `${found} cannot be an id or a label.`,
      at,
      "Write ids and labels as strings or integers.",
    );
  }

  private add(key: Scalar, value: Scalar): void {
    if (2 * this.count === this.pairs.length) this.pairs = grown(this.pairs);
    this.pairs[2 * this.count] = this.keys.add(key);
    this.pairs[2 * this.count++ + 1] = this.values.add(value);
  }
}
