/** The build of every package: ESM and CJS, flat in dist/. Types come from `tsup --dts-only`. */
export const library = (entry = ["src/index.ts"], overrides = {}) => ({
  entry,
  format: ["esm", "cjs"],
  target: "node20",
  // Entries share chunks, so that a class exists once however it is imported.
  splitting: true,
  treeshake: true,
  removeNodeProtocol: false,
  clean: !process.argv.includes("--dts-only"),
  silent: true,
  ...overrides,
});
