// Makes `npm install git+URL` work: builds the CLI, whose bundles need nothing else.
import { installAndRun } from "./workspace.js";

const { npm_config_user_agent: agent = "", npm_config_global: global } = process.env;

// Under pnpm this is a developer's own install, which builds when asked.
if (!agent.startsWith("pnpm")) {
  if (global === "true" && process.env.npm_config_install_links !== "true") {
    console.error("A global install from git needs --install-links, or npm leaves a dead link.");
    process.exit(1);
  }
  process.exitCode = installAndRun(["run", "build"], { stdout: 2 });
}
