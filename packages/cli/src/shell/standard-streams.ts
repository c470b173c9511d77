/** Writes a short text to stdout (1) or stderr (2). A reader that has gone away is no failure. */
export function writeStandard(descriptor: 1 | 2, text: string): void {
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  stream.write(text);
}
