import type { NativeInput } from "./mcl/native.js";
import type { ReadOptions } from "./options.js";
import { openText } from "./table/open-text.js";
import { peek, startsWith, type Source } from "./text/source.js";
import type { Text } from "./text/text.js";

const MCL_BINARY = "\x1b\xc2\x4d\xe8";

/** A file in one of MCL's own formats, which its content shows, or else any other as text. */
export async function openInput(
  given: Source,
  options: ReadOptions & { format?: string },
): Promise<{ mcl: NativeInput; text?: undefined } | { mcl?: undefined; text: Text }> {
  const [start, source] = await peek(given, MCL_BINARY.length);
  if (startsWith(start, MCL_BINARY))
    return { mcl: await (await import("./mcl/native.js")).openNative(source, options) };
  const text = await openText(source, options);
  const isMcl = options.format?.startsWith("mcl") || /^[ \t]*\(mclheader\s/m.test(text.start);
  return isMcl ? { mcl: text } : { text };
}
