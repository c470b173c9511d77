import { explainFailure } from "./failure.js";

/** Runs a command's `main`, which may return an exit status, and explains any failure. */
export async function runCommand(
  main: (args: string[]) => Promise<unknown>,
  args: string[],
): Promise<number> {
  try {
    const status = await main(args);
    return typeof status === "number" ? status : 0;
  } catch (error) {
    return explainFailure(error, args.includes("--debug"));
  }
}
