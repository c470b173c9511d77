import { version } from "../package.json";
import { COMMANDS, usage } from "./commands.js";
import { writeStandard } from "./shell/standard-streams.js";

/** Runs a command line, and returns its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  const [name, ...rest] = args[0] === "help" && args[1] ? [args[1], "--help"] : args;
  if (name === "--version" || name === "-V") {
    writeStandard(1, `${version}\n`);
    return 0;
  }
  if (name === undefined || ["--help", "-h", "help"].includes(name)) {
    writeStandard(name ? 1 : 2, usage());
    return name ? 0 : 2;
  }
  if (name === "--debug" && rest.length > 0) return run([...rest, name]);

  const { explainFailure, unknownCommand } = await import("./shell/failure.js");
  try {
    const command = COMMANDS.get(name);
    if (!command) throw unknownCommand(name, [...COMMANDS.keys()]);
    const status = await (await command.load()).main(rest);
    return typeof status === "number" ? status : 0;
  } catch (error) {
    return explainFailure(error, args.includes("--debug"));
  }
}
