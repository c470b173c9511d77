import { expect, test } from "vitest";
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
