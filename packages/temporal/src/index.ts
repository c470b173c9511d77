/**
 * Communities followed over time: matches, events, tracks and the stability trend.
 * @module
 */
export type {
  Match,
  ObservationInfo,
  ObservationJSON,
  TemporalClusteringJSON,
  Time,
  TimeOptions,
  TimeTable,
} from "@partita/core/internal";
export type { CommunityEvents, FacetEvents, LinkEvents } from "./events.js";
export type { BackwardEvent, Facets, ForwardEvent } from "./facets.js";
export type { BackwardLinkEvent, ForwardLinkEvent, Linked, LinkOptions } from "./greene.js";
export type { MatchOptions } from "./matching.js";
export type { CommunityAttributes, MatchAttributes, Polytree } from "./polytree.js";
export type { Similarity } from "./similarity.js";
export { TemporalClustering } from "./temporal-clustering.js";
