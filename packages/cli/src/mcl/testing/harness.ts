import { PartitaError } from "@partita/core";
import { spawnSync } from "node:child_process";
import fs, { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import { main as clm } from "../../commands/clm/main.js";
import { main as clxdo } from "../../commands/clxdo/main.js";
import { main as mcx } from "../../commands/mcx/main.js";

/** Runs `action` in a new folder of `files`, and adds the files that it writes to its result. */
async function inFolder(files, action) {
  const dir = mkdtempSync(join(tmpdir(), "partita-mcl-"));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, name), content);
    const result = await action(dir);
    const names = readdirSync(dir).filter((name) => !(name in files));
    const written = names.map((name) => [name, readFileSync(join(dir, name), "latin1")]);
    return { ...result, written: Object.fromEntries(written) };
  } finally {
    rmSync(dir, { recursive: true });
  }
}

const words = (args) => (Array.isArray(args) ? args : args.split(" "));

/** Runs a command in this process, which is quick enough for hundreds of random cases. */
export function ours(args, files = {}) {
  const [program, ...rest] = words(args);
  return inFolder(files, async (dir) => {
    const result = { status: 0, stdout: "", stderr: "" };
    const { writeSync } = fs;
    const spy = vi.spyOn(fs, "writeSync").mockImplementation((descriptor, bytes, ...rest) => {
      const stream = { 1: "stdout", 2: "stderr" }[descriptor];
      if (!stream) return writeSync(descriptor, bytes, ...rest);
      result[stream] += Buffer.from(bytes).toString("latin1");
      return bytes.length;
    });
    syncBuiltinESMExports();
    const home = process.cwd();
    process.chdir(dir);
    try {
      result.status = (await { clm, mcx, clxdo }[program](rest)) ?? 0;
    } catch (error) {
      if (!(error instanceof PartitaError)) throw error;
      result.status = error.kind === "usage" ? 2 : 1;
      result.stderr += error.message;
    } finally {
      process.chdir(home);
      spy.mockRestore();
      syncBuiltinESMExports();
    }
    return result;
  });
}

/** Runs the same command with MCL's own program. */
export function theirs(args, files = {}) {
  const [program, ...rest] = words(args);
  return inFolder(files, (cwd) => {
    const options = { cwd, input: "", encoding: "latin1", timeout: 20_000 };
    const { status, stdout, stderr } = spawnSync(program, rest, options);
    return { status, stdout, stderr };
  });
}

/** An interchange matrix. `rows` and `columns` are counts, or lists of ids. */
export function native(rows, columns, body) {
  const section = (name, ids) => (Array.isArray(ids) ? `(${name}\n${ids.join(" ")} $\n)\n` : "");
  const header = `(mclheader\nmcltype matrix\ndimensions ${rows.length ?? rows}x${columns.length ?? columns}\n)\n`;
  return `${header}${section("mclrows", rows)}${section("mclcols", columns)}(mclmatrix\nbegin\n${body}\n)\n`;
}

export function clusterFile(nodes, clusters) {
  const body = clusters.map((members, id) => `${id} ${members.join(" ")} $`).join("\n");
  return native(nodes, clusters.length, body);
}
