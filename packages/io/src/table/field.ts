import { plainInteger } from "../text/spelling.js";

/** Text as a cell that reads back the same and that no spreadsheet runs as a formula. */
export function field(text: string, separator: string): string {
  if (/^[\w]*$/.test(text)) return text;
  const isFormula = separator !== " " && /^'*[=+\-@]/.test(text) && !/^-?\d+(\.\d+)?$/.test(text);
  const safe = isFormula ? `'${text}` : text;
  const needsQuotes =
    /^[\s#%{[(<*]|["\t\n\r,;|]|\s$|E\+\d\d$/.test(safe) ||
    safe.includes(separator) ||
    plainInteger(safe) !== safe;
  return needsQuotes ? quoted(safe) : safe;
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
