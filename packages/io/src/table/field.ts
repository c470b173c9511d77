import { plainInteger } from "../text/spelling.js";

/**
 * Text as a cell that reads back the same. `forSheet` puts an apostrophe before what a spreadsheet
 * would run as a formula, which the reader takes off again.
 */
export function field(text: string, separator: string, forSheet = separator !== " "): string {
  if (/^\w*$/.test(text)) return text;
  const needsGuard = forSheet
    ? /^'*[=+\-@]/.test(text) && !/^-\d+(\.\d+)?$/.test(text)
    : /^'+[=+\-@]/.test(text);
  const safe = needsGuard ? `'${text}` : text;
  // The reader looks for tabs first, so other marks do no harm among them.
  const hasMarks = separator !== "\t" && /[,;]|^\||\|$/.test(safe);
  const needsQuotes =
    /^[\s#%`{[(<*]|["\t\n\r]|\s$|E\+\d\d$/.test(safe) ||
    safe.includes(separator) ||
    plainInteger(safe) !== safe;
  return hasMarks || needsQuotes ? quoted(safe) : safe;
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
