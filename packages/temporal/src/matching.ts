import { communityId, oneOf, type Match, type Series } from "@partita/core/internal";
import { scoreAllPairs, scoreOverlaps, SIMILARITY_NAMES, type Similarity } from "./similarity.js";
import { selectLinks, type Links, type Step } from "./step.js";

/** Options for matching communities. */
export interface MatchOptions {
  /** Adds each community's best match at the previous time, so that the pieces of a split show. */
  twoSided?: boolean;
}

/** Each community's best matches, sorted by time and then by positions. */
export function* matchesOf(
  series: Series,
  steps: readonly Step[],
  similarity: Similarity,
  { twoSided = false }: MatchOptions,
): Iterable<Match> {
  if (typeof similarity !== "function") oneOf("similarity", similarity, SIMILARITY_NAMES);
  for (const step of steps) {
    const scored =
      typeof similarity === "function"
        ? scoreAllPairs(series, step, similarity)
        : scoreOverlaps(step, similarity);
    const { from, to, values } = bestLinks(step, scored, twoSided);
    for (let i = 0; i < values.length; i++) {
      yield [communityId(step.earlier, from[i]), communityId(step.later, to[i]), values[i]];
    }
  }
}

function bestLinks({ earlier, later }: Step, links: Links, twoSided: boolean): Links {
  const { from, to, values } = links;
  const forward = new Float64Array(earlier.positions.length);
  const backward = new Float64Array(later.positions.length);
  for (let i = 0; i < values.length; i++) {
    forward[from[i]] = Math.max(forward[from[i]], values[i]);
    backward[to[i]] = Math.max(backward[to[i]], values[i]);
  }
  return selectLinks(
    links,
    (i) => values[i] === forward[from[i]] || (twoSided && values[i] === backward[to[i]]),
  );
}
