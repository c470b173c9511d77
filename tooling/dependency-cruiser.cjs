const portable = ["compare", "quality", "temporal", "close", "mcl-metrics", "report"];
const mayImport = {
  core: [],
  io: ["core"],
  bench: ["core", "io", "compare", "quality"],
  ...Object.fromEntries(portable.map((name) => [name, ["core"]])),
};

module.exports = {
  forbidden: [
    ...Object.entries(mayImport).map(([name, allowed]) => ({
      name: `layers-${name}`,
      severity: "error",
      from: { path: `^packages/${name}/` },
      to: { path: "^packages/", pathNot: `^packages/(${[name, ...allowed].join("|")})/` },
    })),
    {
      name: "runs-in-a-browser",
      severity: "error",
      from: {
        path: `^packages/(${["core", "io", ...portable].join("|")})/`,
        pathNot: "^packages/io/src/(node\\.ts|node/|[a-z-]+-worker\\.ts)",
      },
      to: { dependencyTypes: ["core"] },
    },
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
  ],
  options: {
    exclude: { path: "\\.test\\.ts$|/testing/|/fixtures/" },
    doNotFollow: { path: "node_modules" },
    tsConfig: { fileName: "tsconfig.base.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
