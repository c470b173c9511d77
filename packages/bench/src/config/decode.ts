import { PartitaError } from "@partita/core";

/** The text of a small file in UTF-8 or UTF-16. A legacy code page cannot be told, so is refused. */
export function decode(bytes: Buffer, file: string): string {
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  const text = new TextDecoder().decode(bytes);
  const fault = text.indexOf("\ufffd");
  if (fault < 0) return text;
  const line = text.slice(0, fault).split("\n").length;
  throw new PartitaError("The text is not UTF-8.", { file, line, hint: "Save the file as UTF-8." });
}
