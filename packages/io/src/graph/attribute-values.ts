import type { Clustering } from "@partita/core";
import { ClusteringBuilder, IdTable, grown } from "@partita/core/internal";

/** The values that one attribute takes on the nodes. A node may have none, or several. */
export class AttributeValues {
  readonly values = new IdTable();
  count = 0;
  /** A node and an index in `values`, in turn. */
  private pairs = new Int32Array(16);

  add(node: number, value: string): void {
    if (2 * this.count === this.pairs.length) this.pairs = grown(this.pairs);
    this.pairs[2 * this.count] = node;
    this.pairs[2 * this.count++ + 1] = this.values.add(value);
  }

  forEach(visit: (node: number, value: number) => void): void {
    for (let i = 0; i < this.count; i++) visit(this.pairs[2 * i], this.pairs[2 * i + 1]);
  }

  /** The clustering whose labels are the values. */
  toClustering(nodes: IdTable): Clustering {
    const builder = new ClusteringBuilder(this.count);
    this.forEach((node, value) =>
      builder.add(builder.nodes.addFrom(nodes, node), builder.labels.addFrom(this.values, value)),
    );
    return builder.build();
  }
}
