import { deepStrictEqual } from "node:assert";

const isNested = (value) => typeof value === "object" && value !== null;

/** Rounds the numbers of `actual` to the decimals that `shown` gives them. */
function asShown(actual, shown) {
  if (typeof actual === "number" && typeof shown === "number") {
    const decimals = String(shown).split(".")[1]?.length ?? 9;
    return Number(actual.toFixed(decimals)) + 0;
  }
  if (!isNested(actual) || !isNested(shown) || shown instanceof Set || shown instanceof Map) {
    return actual;
  }
  if (Array.isArray(shown)) return Array.from(actual, (item, i) => asShown(item, shown[i]));
  return Object.fromEntries(
    Object.entries(actual).map(([key, item]) => [key, asShown(item, shown[key])]),
  );
}

export function assertShown(actual, shown) {
  deepStrictEqual(asShown(actual, shown), shown);
}
