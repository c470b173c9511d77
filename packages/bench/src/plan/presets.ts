import type { AlgorithmConfig } from "../config/types.js";

/** How to call a known outside program. */
export interface Preset extends Pick<AlgorithmConfig, "params" | "input" | "levels"> {
  /** @param find Gives the path of one of the program's files. */
  command(directed: boolean, find: (file: string) => string): string[];
  /** The input's name, for a program that passes it to a shell or builds other names from it. */
  inputName?: string;
}

function evenSteps(first: number, last: number): number[] {
  return Array.from({ length: 10 }, (_, i) =>
    Number((first + ((last - first) * i) / 9).toFixed(4)),
  );
}

export const PRESETS: ReadonlyMap<string, Preset> = new Map(
  Object.entries<Preset>({
    mcl: {
      command: (_, find) => [
        find("mcl"),
        "{network}",
        "--abc",
        "-I",
        "{I}",
        "-V",
        "all",
        "-o",
        "{task}_0.cnl",
      ],
      params: { I: [1.4, 2, 4, 6] },
      input: "edges",
      levels: "*.cnl",
    },
    oslom2: {
      command: (directed, find) => [
        find(directed ? "oslom_dir" : "oslom_undir"),
        ...["-f", "../input/network.dat", "-w", "-seed", "{seed}"],
      ],
      input: "edges",
      inputName: "network.dat",
      levels: "../input/network.dat_oslo_files/tp*([0-9])",
    },
    ganxis: {
      command: (directed, find) => [
        ...[
          "java",
          "-jar",
          find("./GANXiSw.jar"),
          "-i",
          "{network}",
          "-d",
          "{outDir}",
          "-seed",
          "{seed}",
        ],
        ...(directed ? [] : ["-Sym", "1"]),
      ],
      input: "edges",
      inputName: "network.ipairs",
      levels: "*.icpm",
    },
    hirecs: {
      command: (_, find) => [find("hirecs"), "-oc", "-cls={outDir}/{task}_hirecs.cnl", "{network}"],
      input: "hig",
      levels: "**/*.cnl",
    },
    daoc: {
      command: (directed, find) => [
        ...[find("daoc"), "-t", "-g=1", directed ? "-na" : "-ne", "-bpu"],
        ...["-cxl[:/0.8]s={outDir}/{task}.cnl", "{network}"],
      ],
      levels: "**/*.cnl",
    },
    pscan: {
      command: (directed, find) => [
        ...[find("pscan"), "-e", "{eps}", "-o", "{outDir}/{task}_0.cnl"],
        ...["-f", directed ? "NSA" : "NSE", "{network}"],
      ],
      params: { eps: evenSteps(0.05, 0.9) },
      levels: "*.cnl",
    },
    scd: {
      command: (_, find) => [
        find("scd"),
        "-n",
        "1",
        "-a",
        "{alpha}",
        "-o",
        "{outDir}/{task}_0.cnl",
        "-f",
        "{network}",
      ],
      params: { alpha: evenSteps(0.25, 1) },
      levels: "*.cnl",
    },
  }),
);
