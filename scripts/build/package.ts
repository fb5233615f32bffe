import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { readFiles, type Files } from "../lib/files.ts";
import { inProject, standardIncludes } from "../lib/project.ts";
import { UserError } from "../lib/user-error.ts";
import { compileIn } from "./es-abstract.ts";
import { writeEslintPlugin } from "./eslint-plugin.ts";
import { compiled, dist } from "./folders.ts";
import { builds, writeModules } from "./modules.ts";
import { writeScripts } from "./scripts.ts";
import { stubs } from "./stubs.ts";

const compile = (): void => {
  // By path: TypeScript 5 is installed too, and also has a command named tsc.
  const tsc = inProject("node_modules/typescript/bin/tsc");
  const args = [tsc, "-p", inProject(), "--outDir", compiled()];
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (status !== 0) throw new UserError("The source does not compile.");
};

/** Builds all that the project needs, and changes nothing in it. */
export const buildFiles = async (): Promise<Files> => {
  compile();
  const licences = await compileIn(compiled("src/operations/es-abstract.js"));
  for (const name of Object.keys(builds)) await writeModules(name);
  fs.writeFileSync(dist("node/LICENSES"), licences);
  await writeEslintPlugin();
  writeScripts();
  return new Map([
    ...readFiles(dist(), "dist"),
    ...stubs(),
    // test262-harness takes one folder of includes, so the standard ones go beside ours.
    ...readFiles(standardIncludes, "test262/harness"),
  ]);
};
