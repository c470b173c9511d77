/** A column's name without the letter case, spacing and punctuation that vary among tools. */
export function bareName(name: string): string {
  return name.toLowerCase().replace(/[\s!-/:-@[-`{-~]/g, "");
}

const ENTITY = "node|vertex|gene|protein|user|item|author|actor|cell|id|name";

export const SOURCE = /* @__PURE__ */ new RegExp(
  `^((source|src|from|start|origin|sender|tail)(${ENTITY})?(id)?|(${ENTITY}|interactor)(id)?(1|a|from))$`,
);
export const TARGET = /* @__PURE__ */ new RegExp(
  `^((target|tgt|trg|dst|dest|destination|to|end|receiver|recipient|head)(${ENTITY})?(id)?|(${ENTITY}|interactor)(id)?(2|b|to))$`,
);
export const WEIGHT = /^(edge)?(weights?|wt|w)$/;
export const WEIGHT_LIKE =
  /^(value|(combined)?score|strength|count|similarity|freq(uency)?|corr(elation)?)$/;
export const NODE =
  /^(id|(node|vertex|cell|barcode|gene|protein|sample|object|item|user|member|obs)s?(id|name|names|barcode)?|vertices|rownames?|rowid|index|name)$/;
export const LABEL =
  /^((cluster|community|module|group|class|partition|label|membership|category)s?(id|label|name|number|no)?|communities|comm|celltype|leiden|louvain|seuratclusters|modularityclass|truth|groundtruth)$/;
export const SHARE = /^(share|belonging)$/;
export const TIME =
  /^(time(stamp|step|point|set)?|ts|date(time)?|year|month|day|period|snapshot|step)$/;

/** Whether a cell is a usual name for a column. */
export function isColumnName(cell: string): boolean {
  const name = bareName(cell);
  if (name.length < 2) return false;
  const kinds = [SOURCE, TARGET, WEIGHT, WEIGHT_LIKE, NODE, LABEL, TIME];
  return /^(V\d|X\d|Unnamed: 0)$/.test(cell) || kinds.some((kind) => kind.test(name));
}
