import { formatFixed, formatGeneral } from "@partita/io/internal";

type Value = number | string;

const CONVERSION = /%(-?)(\d*)(?:\.(\d+))?([dfgs])/;

/** Makes a function that fills in a C format with `%d`, `%f`, `%g` and `%s`. `%d` truncates. */
export function printer(format: string): (...values: Value[]) => string {
  const [head, ...parts] = format.split(CONVERSION);
  const fields: ((value: Value) => string)[] = [];
  for (let i = 0; i < parts.length; i += 5) {
    const [leftAligned, widthText, precision = "6", kind, after] = parts.slice(i, i + 5);
    const [width, digits] = [Number(widthText), Number(precision)];
    fields.push((value) => {
      const text = convert(value, kind, digits);
      return (leftAligned ? text.padEnd(width) : text.padStart(width)) + after;
    });
  }
  return (...values) => fields.reduce((line, field, i) => line + field(values[i]), head);
}

function convert(value: Value, kind: string, digits: number): string {
  if (typeof value === "string") return value;
  if (kind === "f") return formatFixed(value, digits);
  return kind === "g" ? formatGeneral(value, digits) : String(Math.trunc(value));
}

export function printf(format: string, ...values: Value[]): string {
  return printer(format)(...values);
}
