import { communityId, type Match, type Series, type Time } from "@partita/core/internal";
import Graphology, { type DirectedGraph } from "graphology";

/** The attributes of a node of the lifecycle polytree. */
export type CommunityAttributes = {
  /** The community's time. */
  time: Time;
  /** Its position at that time. */
  position: number;
  /** Its number of nodes. */
  size: number;
};

/** The attributes of an edge of the lifecycle polytree. */
export type MatchAttributes = {
  /** The match's score. */
  weight: number;
};

/** Communities as nodes, and matches as edges from the earlier to the later. */
export type Polytree = DirectedGraph<CommunityAttributes, MatchAttributes>;

export function polytreeOf(series: Series, matches: Iterable<Match>): Polytree {
  // Node cannot see the named exports of graphology's CommonJS build.
  const { DirectedGraph: Directed } = Graphology as unknown as {
    DirectedGraph: new () => Polytree;
  };
  const polytree = new Directed();
  for (const snapshot of series.snapshots) {
    snapshot.positions.forEach((position, community) => {
      const size = snapshot.membership.sizes[community];
      polytree.addNode(communityId(snapshot, community), { time: snapshot.time, position, size });
    });
  }
  for (const [from, to, weight] of matches) polytree.addEdge(from, to, { weight });
  return polytree;
}
