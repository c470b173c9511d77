packages:
  - packages/*
  - apps/*
  - tooling

# The tools belong to tooling/, so that installing from git does not fetch them twice.
# Hoisting puts them on the path of every package's scripts.
publicHoistPattern:
  - "@changesets/cli"
  - "@types/node"
  - dependency-cruiser
  - eslint
  - fast-check
  - prettier
  - tsup
  - turbo
  - typescript
  - vitest

onlyBuiltDependencies:
  - esbuild
