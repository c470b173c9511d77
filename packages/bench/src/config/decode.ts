/** The text of a small file, however an editor has saved it. */
export function decode(bytes: Buffer): string {
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  if (littleEndian || bigEndian)
    return new TextDecoder(bigEndian ? "utf-16be" : "utf-16le").decode(bytes);
  const utf8 = new TextDecoder().decode(bytes);
  return utf8.includes("\ufffd") ? new TextDecoder("windows-1252").decode(bytes) : utf8;
}
