#!/usr/bin/env node
require("../dist/index.js")
  .run(process.argv.slice(2))
  .then((status) => (process.exitCode = status));
