/**
 * The `partita` command, as a function.
 * @module
 */
import { version } from "../package.json";
import { COMMANDS, usage } from "./commands.js";

/**
 * Runs `partita ARGS` in this process, on its standard streams.
 *
 * @returns The exit status: 0 on success, 2 for a wrong call, 1 for bad input or a failure.
 */
export async function run(args: readonly string[]): Promise<number> {
  const [name, ...rest] = args[0] === "help" && args[1] ? [args[1], "--help"] : args;
  if (name === "--version" || name === "-V") {
    process.stdout.write(`${version}\n`);
    return 0;
  }
  if (name === undefined || ["--help", "-h", "help"].includes(name)) {
    (name ? process.stdout : process.stderr).write(usage());
    return name ? 0 : 2;
  }
  if (name === "--debug" && rest.length > 0) return run([...rest, name]);

  const { explainFailure, unknownCommand } = await import("./shell/failure.js");
  try {
    if (!COMMANDS.has(name)) throw unknownCommand(name, [...COMMANDS.keys()]);
    const command = (await import(`./commands/${name}/main.ts`)) as {
      main(args: string[]): Promise<unknown>;
    };
    const status = await command.main(rest);
    return typeof status === "number" ? status : 0;
  } catch (error) {
    return explainFailure(error, args.includes("--debug"));
  }
}
