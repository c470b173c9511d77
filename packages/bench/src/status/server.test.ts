import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { Board } from "../jobs/board.js";
import { ANSWER, scratch, script, TRIANGLES, until } from "../testing/scratch.js";
import { serveStatus } from "./server.js";

const HOSTILE = '<script>alert("x")</script>';

async function ask(url, options = {}) {
  const [response] = await once(request(url, options).end(), "response");
  return { status: response.statusCode, body: await text(response) };
}

async function served() {
  const jobs = [HOSTILE, "a/slow", "a/waiting"].map((name) => ({
    kind: "run",
    name,
    group: "",
    size: 1,
    limits: {},
  }));
  const board = new Board();
  board.open("Running", jobs);
  board.finished(jobs[0], {
    status: "crashed",
    exitCode: 3,
    reason: HOSTILE,
    usage: { wall: 90_000, peakMemory: 2 ** 30 },
  });
  board.started(jobs[1], () => 2 ** 20);
  const server = await serveStatus(board, HOSTILE, 0);
  onTestFinished(server.close);
  return server.url;
}

test("it listens on loopback, answers only to loopback's names, and is read-only", async () => {
  const url = await served();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await ask(url, { headers: { host: "localhost:1" } })).status).toBe(200);
  expect((await ask(url, { headers: { host: "rebound.invalid" } })).status).toBe(403);
  expect((await ask(url, { method: "POST" })).status).toBe(405);
  expect((await ask(`${url}journal.jsonl`)).status).toBe(404);
  await expect(serveStatus(new Board(), "", Number(new URL(url).port))).rejects.toThrow(
    "EADDRINUSE",
  );
});

test("labels stay text", async () => {
  const { body } = await ask(`${await served()}?name=${encodeURIComponent('("x")</script>')}`);
  expect(body).toContain("&#60;script&#62;alert(&#34;x&#34;)");
  expect(body).not.toMatch(/script>|"x"/);
});

test("jobs are filtered by status, name and ranges", async () => {
  const url = await served();
  const names = async (query) =>
    JSON.parse((await ask(`${url}status.json?${query}`)).body).jobs.map(({ name }) => name);
  expect(await names("name=")).toHaveLength(3);
  expect(await names("status=failed,queued")).toEqual([HOSTILE, "a/waiting"]);
  expect(await names("seconds=80000..&exitCode=3")).toEqual([HOSTILE]);
  expect(await names("memory=..10&name=a/")).toEqual(["a/slow"]);
  expect((await ask(`${url}?seconds=long`)).status).toBe(400);
  expect((await ask(`${url}?colour=red`)).status).toBe(400);
});

test("a run serves its status and reports progress while it lasts", async () => {
  const { run, notices, write } = scratch(TRIANGLES);
  const algorithms = [
    script("a", "exit 2"),
    script("b", `until [ -e "$1/go" ]; do sleep 0.05; done; ${ANSWER}`),
  ];
  const progress = [];
  const running = run(
    { algorithms, measures: [] },
    { statusPort: 0, onProgress: (task) => progress.push(task) },
  );
  const url = await until(() => /http:\S+/.exec(notices.join(" "))?.[0]);
  await until(() => /^Running algorithms: 1 of 2, about \w+ left$/.test(progress.at(-1)));
  expect(JSON.parse((await ask(`${url}status.json?kind=run`)).body).jobs).toMatchObject([
    { name: "a/two", status: "crashed", exitCode: 2 },
    { name: "b/two", status: "running" },
  ]);
  write("go", "");
  await running;
  await expect(ask(url, { agent: false })).rejects.toThrow("ECONNREFUSED");
});
