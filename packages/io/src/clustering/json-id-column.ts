import type { Json, JsonPath } from "../syntax/json.js";
import { NODE, bareName } from "../table/names.js";

/** The ids of a table that is stored by column, as pandas does: `{"node": {"0": "ann"}, ...}`. */
export class IdColumn {
  /** `labels` for an array, `object` for rows under keys. */
  shape?: "labels" | "object";
  readonly byRow = new Map<string, string | number | bigint>();
  private name?: string;

  offer(path: JsonPath, value: Json): void {
    const [name, row] = path;
    if (path.length !== 2 || typeof name !== "string") return;
    if (this.name === undefined && NODE.test(bareName(name))) this.name = name;
    if (name !== this.name || typeof value === "object" || typeof value === "boolean") return;
    this.shape = typeof row === "number" ? "labels" : "object";
    this.byRow.set(String(row), value);
  }
}
