import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { compileIn } from "./build/es-abstract.ts";
import { writeEslintPlugin } from "./build/eslint-plugin.ts";
import { compiled, dist } from "./build/folders.ts";
import { copyStandardIncludes } from "./build/includes.ts";
import { builds, writeModules } from "./build/modules.ts";
import { writeScripts } from "./build/scripts.ts";
import { writeStubs } from "./build/stubs.ts";
import { main } from "./lib/cli.ts";
import { inProject } from "./lib/project.ts";
import { UserError } from "./lib/user-error.ts";

const help = `
Usage: npm run build

Writes the package to dist/: the portable build, the Node build, the classic scripts and the lint
rule. It also writes files that git ignores: a folder with a stub package.json for each entry, and
the standard includes of test262 in test262/harness/.
`;

const compile = (): void => {
  // By path: TypeScript 5 is installed too, and also has a command named tsc.
  const tsc = inProject("node_modules/typescript/bin/tsc");
  const { status } = spawnSync(process.execPath, [tsc, "-p", inProject()], { stdio: "inherit" });
  if (status !== 0) throw new UserError("The source does not compile.");
};

await main(help, {}, async () => {
  for (const folder of [compiled(), dist()]) fs.rmSync(folder, { recursive: true, force: true });
  compile();
  const licences = await compileIn(compiled("src/operations/es-abstract.js"));
  for (const name of Object.keys(builds)) await writeModules(name);
  fs.writeFileSync(dist("node/LICENSES"), licences);
  await writeEslintPlugin();
  writeScripts();
  writeStubs();
  copyStandardIncludes();
});
