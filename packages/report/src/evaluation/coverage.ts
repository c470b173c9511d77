import type { GraphNodeCounts, NodeCounts } from "@partita/core";
import { plural } from "@partita/core/internal";
import { stackChart } from "../chart/bars.js";
import { COLOURS } from "../chart/theme.js";
import type { Figure } from "../page/figure.js";
import { prose, type Content } from "../page/markup.js";
import { percent } from "../page/words.js";

const { blue, sky, green, orange, grey, rule, pink } = COLOURS;

/** Each result's nodes against the truth's. The parts of a bar add up to the nodes of either side. */
export function truthCoverage(rows: readonly { name: string; counts: NodeCounts }[]): Figure {
  const stacks = rows.map(({ name, counts }) => {
    const { truth, found, shared, compared, missingFromFound, missingFromTruth } = counts;
    const inBoth = compared - missingFromFound - missingFromTruth;
    const leftOut = [
      truth - shared - missingFromFound,
      found - shared - missingFromTruth,
      shared - inBoth,
    ];
    return { name, counts: [inBoth, missingFromFound, missingFromTruth, ...leftOut] };
  });
  const parts = [
    { name: "In both, compared", colour: blue },
    { name: "Truth only, compared", colour: sky },
    { name: "Found only, compared", colour: green },
    { name: "Truth only, left out", colour: orange },
    { name: "Found only, left out", colour: rule },
    { name: "In both, left out", colour: pink },
  ];
  return {
    id: "node-coverage",
    title: "Node coverage of the truth",
    drawing: stackChart(stacks, parts, "Nodes"),
    caption: stacks.every(({ counts }) => counts.slice(1).every((count) => count === 0))
      ? "Both sides have the same nodes, and all were compared."
      : "The scores against the truth rest on the compared nodes alone.",
  };
}

export function graphCoverage(rows: readonly { name: string; counts: GraphNodeCounts }[]): Figure {
  const stacks = rows.map(({ name, counts: { graph, unclustered, notInGraph } }) => ({
    name,
    counts: [graph - unclustered, unclustered, notInGraph],
  }));
  const parts = [
    { name: "Clustered", colour: blue },
    { name: "In no cluster", colour: orange },
    { name: "Not in the graph, left out", colour: grey },
  ];
  return {
    id: "graph-coverage",
    title: "Node coverage of the graph",
    drawing: stackChart(stacks, parts, "Nodes"),
  };
}

/** A caveat for the top of the page, if the scores rest on part of the nodes. */
export function coverageSentence({
  truth,
  found,
  compared,
  missingFromFound,
}: NodeCounts): Content {
  if (compared >= truth && compared >= found && missingFromFound === 0) return null;
  const reach = compared < truth && `, ${percent(compared / truth)} of those in the truth`;
  const lacking =
    missingFromFound > 0 && `, and lacks ${percent(missingFromFound / compared)} of them`;
  const ofFound =
    !reach && compared < found && `, ${percent(compared / found)} of those that it clusters`;
  return prose`It was compared on ${plural(compared, "node")}${reach}${ofFound}${lacking}.`;
}

export function graphCoverageSentence({ graph, unclustered }: GraphNodeCounts): Content {
  return (
    unclustered > 0 &&
    `It leaves ${percent(unclustered / graph)} of the graph’s nodes in no cluster.`
  );
}
