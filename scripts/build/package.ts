import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { readFiles, type Files } from "../lib/files.ts";
import { inProject, standardIncludes } from "../lib/project.ts";
import { UserError } from "../lib/user-error.ts";
import { compileIn } from "./compile-in.ts";
import { writeSharedTypes } from "./declarations.ts";
import { writeEslintPlugin } from "./eslint-plugin.ts";
import { compiled, dist } from "./folders.ts";
import { writeModules } from "./formats.ts";
import { writeScripts } from "./classic-scripts.ts";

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
  const licences = await compileIn(compiled("src/node/operations.js"));
  await writeModules("portable");
  await writeModules("node");
  writeSharedTypes();
  fs.writeFileSync(dist("node/LICENSES"), licences);
  await writeEslintPlugin();
  writeScripts();
  return new Map([
    ...readFiles(dist(), "dist"),
    // test262-harness takes one folder of includes, so the standard ones go beside ours.
    ...readFiles(standardIncludes, "test262/harness"),
  ]);
};
