import { pathToFileURL } from "node:url";
import { beforeAll } from "vitest";
import { testInstalledCommand } from "./cli-checks.js";
import { emptyProject, run, scratchFolder, snapshotRepository } from "./shell.js";

const repository = scratchFolder();
const project = emptyProject();

beforeAll(() => {
  snapshotRepository(repository);
  run(project, "npm", "install", `git+${pathToFileURL(repository)}`);
});

testInstalledCommand(project);
