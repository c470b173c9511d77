import { isMclBinary } from "./mcl/binary.js";
import { isMclText, openNative, type NativeInput } from "./mcl/native.js";
import type { ReadOptions } from "./options.js";
import { openText } from "./table/open-text.js";
import { peek, type Source } from "./text/source.js";
import type { Text } from "./text/text.js";

/** A file in one of MCL's own formats, which its content shows, or else any other as text. */
export async function openInput(
  given: Source,
  options: ReadOptions & { format?: string },
): Promise<{ mcl: NativeInput; text?: undefined } | { mcl?: undefined; text: Text }> {
  const [start, source] = await peek(given, 4);
  if (isMclBinary(start)) return { mcl: await openNative(source, options) };
  const text = await openText(source, options);
  return options.format?.startsWith("mcl") || isMclText(text.start) ? { mcl: text } : { text };
}
