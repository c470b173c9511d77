import { plural } from "@partita/core/internal";
import { prose, type Content } from "../page/markup.js";
import { bestOf, hasDirection, mention, ranked, tied } from "../page/measures.js";
import { isNumber, lead, listed, named, own, score } from "../page/words.js";
import type { EvaluatedClustering, EvaluationMeasure, EvaluationReportInput } from "./input.js";

/** The results in order of merit, judged against the truth or on the graph. */
export interface Ranking {
  against: "truth" | "graph";
  /** The measures that have a direction and a score. */
  measures: EvaluationMeasure[];
  order: EvaluatedClustering[];
  /** The measures by which a result is the best, or one of the best. */
  winsOf(result: EvaluatedClustering): EvaluationMeasure[];
  /** What `order` is sorted by. */
  meritOf(result: EvaluatedClustering): number;
}

export const scoreOf = ({ scores }: EvaluatedClustering, { id }: EvaluationMeasure) =>
  own(scores, id);

/**
 * Against the truth, which comes first, by the number of measures won. On the graph the first
 * measure decides: conductance and coverage would outvote modularity for a single cluster.
 */
export function rankings(input: EvaluationReportInput): Ranking[] {
  const { results } = input;
  const usual = input.truth || !input.graph ? "truth" : "graph";
  return (["truth", "graph"] as const).flatMap((against) => {
    const bests = input.measures
      .filter((measure) => (measure.against ?? usual) === against && hasDirection(measure))
      .map((measure) => ({
        measure,
        best: bestOf(
          results.map((one) => scoreOf(one, measure)),
          measure,
        ),
      }))
      .filter(({ best }) => best !== null);
    if (bests.length === 0) return [];
    const measures = bests.map(({ measure }) => measure);
    const winsOf = (result: EvaluatedClustering) =>
      measures.filter((measure, i) => tied(scoreOf(result, measure), bests[i].best));
    const meritOf = (result: EvaluatedClustering) => {
      const wins = winsOf(result);
      return wins.length + (against === "graph" && wins[0] === measures[0] ? measures.length : 0);
    };
    const order = ranked(results, measures[0], (result) => scoreOf(result, measures[0]));
    return {
      against,
      measures,
      winsOf,
      meritOf,
      order: order.sort((a, b) => meritOf(b) - meritOf(a)),
    };
  });
}

function cited(result: EvaluatedClustering, measure: EvaluationMeasure): Content {
  return prose`${mention(measure)} ${score(scoreOf(result, measure))}`;
}

/** Which result is best, in a sentence. */
export function verdict(ranking: Ranking, input: EvaluationReportInput): Content {
  const { against, order, winsOf, meritOf, measures } = ranking;
  const [best] = order;
  const truth = input.truth ? "the ground truth" : null;
  const where = against === "graph" ? " on the graph" : truth && ` against ${truth}`;
  if (order.length === 1) {
    const scores = measures.slice(0, 2).map((measure) => cited(best, measure));
    return prose`${named(best.name)} scores ${listed(scores)}${where}.`;
  }
  const leaders = order.filter((result) => meritOf(result) === meritOf(best));
  const names = listed(
    leaders.map(({ name }) => named(name, 40)),
    3,
  );
  const decisive = winsOf(best).filter(
    (measure) => !tied(scoreOf(order[1], measure), scoreOf(best, measure)),
  );
  const [measure] = [...decisive, ...winsOf(best)];
  if (leaders.length > 1) {
    return leaders.every((result) => winsOf(best).every((won) => winsOf(result).includes(won)))
      ? prose`${names} are level${where}, with ${cited(best, measure)}.`
      : prose`No clustering is clearly best${where}: ${names} each lead by
          ${plural(winsOf(best).length, "measure")} of ${measures.length}.`;
  }
  const [next] = ranked(order.slice(1), measure, (result) => scoreOf(result, measure));
  const margin = lead(scoreOf(best, measure), next.name, scoreOf(next, measure));
  const does =
    against === "truth" && truth ? `is closest to ${truth}` : `scores best${where ?? ""}`;
  return prose`${named(best.name)} ${does}, with ${mention(measure)} ${margin}.`;
}

/** Whether one result is ahead of all others, or is the only one. */
export function isDecided({ order: [best, next], meritOf }: Ranking): boolean {
  return !next || meritOf(next) < meritOf(best);
}

/** The verdict on the graph, as it follows the verdict against the truth. */
export function secondVerdict(ranking: Ranking, input: EvaluationReportInput): Content {
  const { order, measures, winsOf } = ranking;
  const [best, next] = order;
  if (!next) {
    const scores = measures.slice(0, 2).map((measure) => cited(best, measure));
    return prose`On the graph it scores ${listed(scores)}.`;
  }
  if (!isDecided(ranking)) return verdict(ranking, input);
  const wins = winsOf(best);
  const lost = measures.filter((measure) => !wins.includes(measure));
  const but = lost.length > 0 && prose`, though not by ${listed(lost.map(mention), 3)}`;
  return prose`On the graph, ${named(best.name)} is best by ${listed(wins.map(mention), 3)}${but}.`;
}

/** How wide the lead is, when it is not by every measure. */
export function dissent(ranking: Ranking): Content {
  const { order, winsOf, measures } = ranking;
  const wins = winsOf(order[0]);
  if (order.length < 2 || !isDecided(ranking)) return null;
  const lost = measures.filter((measure) => !wins.includes(measure));
  return (
    lost.length > 0 &&
    prose`It leads by ${wins.length} of ${measures.length} measures, but not by
      ${listed(lost.map(mention), 3)}.`
  );
}

/** The answer when no measure can rank the results. */
export function unranked({ results, measures }: EvaluationReportInput): Content {
  const [only] = results;
  const scored = measures.filter((measure) =>
    results.some((one) => isNumber(scoreOf(one, measure))),
  );
  if (scored.length === 0) return "No score is defined for this input.";
  return results.length === 1
    ? prose`${named(only.name)} has ${listed(scored.slice(0, 2).map((measure) => cited(only, measure)))}.`
    : `These measures describe the ${plural(results.length, "clustering")}, but do not rank them.`;
}
