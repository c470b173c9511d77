import { expect, onTestFinished, test, vi } from "vitest";
import { Board } from "./board.js";

test("the time left follows each group's own pace, up to the timeout", () => {
  const job = (group, size, timeout) => ({ group, size, limits: { timeout } });
  const jobs = [
    job("fast", 10),
    job("slow", 10),
    job("fast", 100),
    job("slow", 100),
    job("slow", 1000, 50),
  ];
  const board = new Board();
  board.open("Running", jobs);
  expect(board.progress()).toEqual({ stage: "Running", done: 0, total: 5, secondsLeft: null });
  board.finished(jobs[0], { usage: { wall: 1 } });
  board.finished(jobs[1], { usage: { wall: 20 } });
  expect(board.progress()).toMatchObject({ done: 2, secondsLeft: 10 + 200 + 50 });
});

test("a job that outlasts its forecast raises it", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const jobs = ["fast", "slow", "slow"].map((group) => ({ group, size: 1, limits: {} }));
  const board = new Board();
  board.open("Running", jobs);
  board.finished(jobs[0], { usage: { wall: 1 } });
  board.started(jobs[1]);
  vi.advanceTimersByTime(100_000);
  expect(board.progress().secondsLeft).toBeCloseTo(100 + 200);
});
