import { DATE_ORDERS, type TimeOptions } from "@partita/core/internal";
import { InvalidArgumentError, Option, type Command } from "commander";

/** The flags that `track` and `close` share. */
export interface TimeFlags {
  timeColumn?: string;
  dateOrder?: TimeOptions["dateOrder"];
  timeOrder?: string[];
}

export function commaList(text: string): string[] {
  const items = text.split(",").map((item) => item.trim());
  if (!items.includes("")) return items;
  throw new InvalidArgumentError("Give names with commas between them.");
}

export function addTimeOptions(command: Command): Command {
  const options = [
    new Option("--time-column <name>", "a table's column of times, by name or number"),
    new Option("--date-order <order>", "how to read a date such as 3/4/2020").choices(DATE_ORDERS),
    new Option("--time-order <a,b,...>", "all the times, earliest first").argParser(commaList),
  ];
  for (const option of options) command.addOption(option.helpGroup("Times:"));
  return command;
}

export function timeOptions({ timeColumn, dateOrder, timeOrder }: TimeFlags): TimeFlags {
  return { timeColumn, dateOrder, timeOrder };
}
