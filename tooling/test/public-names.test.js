import ts from "typescript";
import { expect, test } from "vitest";
import { packages } from "../scripts/packages.js";

const entries = packages.flatMap((pkg) => pkg.entries);
const program = ts.createProgram(
  entries.map(({ source }) => source),
  { moduleResolution: ts.ModuleResolutionKind.Bundler, module: ts.ModuleKind.ESNext, types: [] },
);

// A released name is promised for good: a change to these lists may only add lines.
test.each(entries)("$specifier exports what it has promised", async ({ specifier, source }) => {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(source)),
  );
  const values = await import(source);
  const lines = exported.map(({ name }) => (name in values ? `${name}\n` : `type ${name}\n`));
  const file = specifier.replace("@partita/", "").replace("/", "-");
  await expect(lines.sort().join("")).toMatchFileSnapshot(`./public-names/${file}.txt`);
});
