import { spawnSync } from "node:child_process";
import path from "node:path";
import { buildSync } from "esbuild";
import { inProject } from "../../../scripts/lib/project.ts";
import { makeScratch } from "../../../scripts/lib/scratch.ts";

/** Runs random-edits.js on a build's run-test262, which can detach a buffer as qjs cannot. */
export const runRandomEdits = (program) => {
  const outfile = path.join(makeScratch(), "random-edits.js");
  const entryPoints = [inProject("test/engines/quickjs/random-edits.js")];
  // fast-check reads these as it loads, but a synchronous property never calls them.
  const banner = { js: "var setTimeout, clearTimeout;" };
  buildSync({ entryPoints, outfile, banner, bundle: true, tsconfigRaw: {} });
  return spawnSync(program, ["-N", outfile], { encoding: "utf8" });
};
