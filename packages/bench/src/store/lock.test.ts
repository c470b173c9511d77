import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { ANSWER, scratch, script, TRIANGLES, until } from "../testing/scratch.js";
import { layoutOf } from "./layout.js";
import { acquireLock } from "./lock.js";

test("a folder has one holder at a time", () => {
  const layout = layoutOf(scratch().dir);
  const lock = acquireLock(layout);
  expect(() => acquireLock(layout)).toThrow(`process ${process.pid}`);
  lock.release();
  const next = acquireLock(layout);
  expect(next.abandonedSince).toBeUndefined();
  next.release();
  expect(readdirSync(layout.lock)).toEqual(["2"]);
});

test("a dead holder is passed over, and so is a new process with its id", async () => {
  const { dir, read, write } = scratch();
  acquireLock(layoutOf(dir)).release();
  const holder = { ...JSON.parse(read(".partita/lock/1")), released: false };
  const dead = spawn("true");
  await once(dead, "exit");
  for (const [claim, change] of [
    [5, { pid: dead.pid }],
    [9, { started: holder.started - 1 }],
  ]) {
    write(`.partita/lock/${claim}`, JSON.stringify({ ...holder, ...change }));
    const lock = acquireLock(layoutOf(dir));
    expect(lock.abandonedSince).toBe(change.started ?? holder.started);
    lock.release();
  }
});

test("a holder on another machine is trusted until it falls silent, and then learns that it has lost", () => {
  const { dir, write, path } = scratch();
  const first = acquireLock(layoutOf(dir));
  write(
    ".partita/lock/1",
    JSON.stringify({ pid: 1, host: "elsewhere", machine: "other", started: 0 }),
  );
  expect(() => acquireLock(layoutOf(dir))).toThrow(/on elsewhere[^]*lapses in two minutes/);
  utimesSync(path(".partita/lock/1"), 0, 0);
  const second = acquireLock(layoutOf(dir));
  expect(() => first.verify()).toThrow("taken over");
  first.release();
  expect(() => acquireLock(layoutOf(dir))).toThrow("Another run");
  second.release();
});

test("of several runs started together, one goes ahead", async () => {
  const { start, write, jobs } = scratch(TRIANGLES);
  const config = {
    measures: [],
    algorithms: [script("a", `until [ -e "$1/go" ]; do sleep 0.05; done; ${ANSWER}`)],
  };
  const runs = [start(config), start(config), start(config)];
  await until(() => runs.filter(({ child }) => child.exitCode === 1).length === 2);
  write("go", "");
  expect(
    (await Promise.all(runs.map(({ exited }) => exited))).map(([code]) => code).sort(),
  ).toEqual([0, 1, 1]);
  expect(jobs().map(({ kind }) => kind)).toEqual(["import", "run"]);
});
