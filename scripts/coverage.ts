import { spawnSync } from "node:child_process";
import { main } from "./lib/cli.ts";
import { inProject, require } from "./lib/project.ts";
import { makeScratch } from "./lib/scratch.ts";

const help = `
Usage: node --import tsx scripts/coverage.ts

Runs the tests in test/polyfill, and fails unless they cover all of the code that .c8rc.json names.
It is a step of npm test.
`;

await main(help, {}, () => {
  // c8 empties its folder as it starts, so each run needs its own.
  const c8 = [require.resolve("c8/bin/c8.js"), `--temp-directory=${makeScratch()}`];
  const mocha = [process.execPath, require.resolve("mocha/bin/mocha.js"), "test/polyfill"];
  const { status } = spawnSync(process.execPath, [...c8, ...mocha], {
    cwd: inProject(),
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
});
