import { PartitaError } from "@partita/core";
import { plural } from "@partita/core/internal";
import type { RunOptions } from "../config/options.js";
import { runStage } from "../jobs/stage.js";
import { groupsOf, mean } from "../results/aggregate.js";
import { recordedRun } from "../results/collect.js";
import type { NetworkSummary } from "../results/types.js";
import type { PlanRecord } from "../store/records.js";
import type { Algorithm } from "./algorithms.js";
import { prepareInstances, type Input } from "./instances.js";
import type { Session } from "./session.js";
import { conversionFor, planTasks, scoringJob, type Task } from "./tasks.js";
import { addVariants, convertedName, convertInputs } from "./variants.js";

function describeNetworks(inputs: readonly Input[]): NetworkSummary[] {
  const networks = groupsOf(
    inputs.filter(({ shuffle }) => !shuffle),
    (input) => input.network,
  );
  const fixed = (instances: Input[]) =>
    Object.entries(instances[0].parameters ?? {}).filter(([key]) => key !== "mut" && key !== "muw");
  // A family is named by its size and degree, and by whatever else tells it from the others.
  const generated = networks
    .filter(([{ parameters }]) => parameters)
    .map((instances) => new Map(fixed(instances)));
  const familyOf = (own: Map<string, unknown>) => {
    const peers = generated.filter(
      (other) => other.get("N") === own.get("N") && other.get("k") === own.get("k"),
    );
    const telling = [...own].filter(
      ([key, value]) => /^[Nk]$/.test(key) || peers.some((peer) => peer.get(key) !== value),
    );
    return telling.map((pair) => pair.join(" ")).join(", ");
  };
  return networks.map((instances) => {
    const { network: name, parameters } = instances[0];
    const sizes = {
      nodes: mean(instances.map(({ nodes }) => nodes)),
      edges: mean(instances.map(({ edges }) => edges)),
    };
    if (!parameters) return { name, ...sizes };
    return {
      name,
      ...sizes,
      mixing: parameters.mut ?? parameters.muw,
      family: familyOf(new Map(fixed(instances))),
    };
  });
}

function noteMissingTruths(
  { settings, onNotice }: Session,
  inputs: readonly Input[],
  algorithms: readonly Algorithm[],
) {
  const lacking = inputs.filter(({ truth, shuffle }) => truth === undefined && !shuffle);
  const needy = [
    ...settings.measures.filter(({ needsTruth }) => needsTruth).map(({ id }) => id),
    ...algorithms.filter(({ needsTruth }) => needsTruth).map(({ name }) => name),
  ];
  if (lacking.length === 0 || needy.length === 0) return;
  const others = lacking.length > 1 ? ` and ${plural(lacking.length - 1, "other network")}` : "";
  onNotice(
    `No ground truth for ${lacking[0].original.file}${others}, so no ${needy.join(", ")} there. ` +
      'Put a .cnl file of the same name beside a network, or give "truth".',
  );
}

/** Takes a benchmark through its stages, and returns what its results are to hold. */
export async function runPipeline(
  session: Session,
  algorithms: readonly Algorithm[],
  stages: NonNullable<RunOptions["stages"]>,
): Promise<PlanRecord | undefined> {
  const { settings, journal, layout, failures } = session;
  const { instances, paths } = await prepareInstances(session);
  if (instances.length === 0) {
    const [first] = failures;
    throw new PartitaError(
      `There is no network to work on${first ? `; ${first.name}: ${first.reason}` : "."}`,
      {
        hint: first
          ? "Mend that, and run the same command again."
          : "Name some networks, or generate them.",
      },
    );
  }
  const inputs = await addVariants(session, instances);
  const formats = new Set(
    stages.includes("run") ? algorithms.flatMap((algorithm) => conversionFor(algorithm) ?? []) : [],
  );
  const converted = await convertInputs(session, inputs, [...formats]);
  if (stages.length === 0) return undefined;

  noteMissingTruths(session, inputs, algorithms);
  let tasks: Task[] = [];
  for (const algorithm of algorithms) {
    const format = conversionFor(algorithm);
    const suits = (input: Input) =>
      (input.truth !== undefined || !algorithm.needsTruth) &&
      (!format || !formats.has(format) || converted.has(convertedName(input, format)));
    tasks = tasks.concat(await planTasks(session, algorithm, inputs.filter(suits)));
  }
  if (!stages.includes("run"))
    tasks = tasks.filter(({ planned }) => recordedRun(journal.state, planned));
  if (tasks.length === 0 && !stages.includes("run")) {
    const hint = "Run the algorithms first, on the same networks.";
    throw new PartitaError("There are no runs to score.", { file: layout.journal, hint });
  }

  const plan: PlanRecord = {
    ...{
      type: "plan",
      seed: settings.seed,
      measures: stages.includes("score") ? settings.measures : [],
    },
    ...{
      levelRule: settings.levelRule,
      selectBy: (stages.includes("score") && settings.selectBy) || null,
    },
    ...{
      networks: describeNetworks(inputs),
      paths,
      failures,
      tasks: tasks.map(({ planned }) => planned),
    },
  };
  if (JSON.stringify(plan) !== JSON.stringify(journal.state.plan)) journal.append(plan);

  const backup = { folder: layout.backup, name: "results" };
  if (stages.includes("run")) {
    const { deadline, skipLarger } = settings;
    const jobs = tasks.map(({ job }) => job);
    await runStage(session, {
      title: "Running algorithms",
      jobs,
      backup,
      deadline: deadline || undefined,
      skipLarger,
    });
  }
  if (stages.includes("score")) {
    const jobs = tasks.flatMap((task) => scoringJob(session, task));
    await runStage(session, {
      title: "Scoring",
      jobs,
      backup,
      deadline: settings.scoring.deadline || undefined,
    });
  }
  return plan;
}
