interface Command {
  summary: string;
  /** `main` may return an exit status. */
  load(): Promise<{ main(args: string[]): Promise<unknown> }>;
}

/** A command's code is run only when the command is called. */
export const COMMANDS = new Map<string, Command>([
  ["evaluate", { summary: "score clusterings against a ground truth and on their graph", load: () => import("./commands/evaluate/main.js") }],
  ["compare", { summary: "score clusterings against a ground truth, or against each other", load: () => import("./commands/compare/main.js") }],
  ["quality", { summary: "score clusterings on their graph", load: () => import("./commands/quality/main.js") }],
  ["track", { summary: "follow communities over time", load: () => import("./commands/track/main.js") }],
  ["close", { summary: "rate the over-time stability of clusterings (CLOSE)", load: () => import("./commands/close/main.js") }],
  ["bench", { summary: "benchmark clustering algorithms", load: () => import("./commands/bench/main.js") }],
  ["generate", { summary: "make benchmark networks", load: () => import("./commands/generate/main.js") }],
  ["convert", { summary: "convert a graph or a clustering to another format", load: () => import("./commands/convert/main.js") }],
  ["measures", { summary: "explain the measures", load: () => import("./commands/measures/main.js") }],
  ["clm", { summary: "MCL's clm: info2, info, close, dist, vol, meet", load: () => import("./commands/clm/main.js") }],
  ["mcx", { summary: "MCL's mcx query", load: () => import("./commands/mcx/main.js") }],
  ["clxdo", { summary: "MCL's clxdo add_table", load: () => import("./commands/clxdo/main.js") }],
]);

export function usage(): string {
  const commands = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}\n`);
  return `Usage: partita COMMAND [options]

Tells you how good a clustering is.

Commands:
${commands.join("")}
Example:
  partita evaluate louvain.cnl mcl.cnl --graph network.gml --truth labels.csv

\`partita COMMAND --help\` lists a command's options; \`partita --version\` prints the version.
`;
}
