#!/usr/bin/env node
require("../dist/index.js")
  .run(process.argv.slice(2))
  .then((status) => {
    // All output is written by now, except to a Windows console. Exiting skips freeing the heap.
    if (process.platform === "win32") process.exitCode = status;
    else process.exit(status);
  });
