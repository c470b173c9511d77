import { readIfThere } from "../store/files.js";
import { findProgram } from "./programs.js";

/** The numbers in a list such as `0-3,8`. */
export function expandRanges(list: string): number[] {
  return [...list.matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: +last - +first + 1 }, (_, i) => +first + i),
  );
}

/** For each physical core that we may use, a command prefix that pins to it. Linux only. */
export function corePins(): string[][] {
  const taskset = findProgram("taskset");
  const allowed = /^Cpus_allowed_list:(.*)/m.exec(readIfThere("/proc/self/status") ?? "");
  if (!taskset || !allowed) return [];
  const cores = new Map<string, string[]>();
  for (const cpu of expandRanges(allowed[1])) {
    const siblings = `/sys/devices/system/cpu/cpu${cpu}/topology/thread_siblings_list`;
    cores.set(readIfThere(siblings) ?? String(cpu), [taskset, "-c", String(cpu)]);
  }
  return [...cores.values()];
}
