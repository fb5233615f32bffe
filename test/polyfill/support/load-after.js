import { execFileSync } from "node:child_process";
import { inProject } from "../../../scripts/lib/project.ts";

/** In a new process: runs `first`, loads a build, and returns what `use` makes of its exports. */
export const loadAfter = (first, build, use, flags = []) => {
  // Node loads parts of its loader on first use, which must come before `first` changes a built-in.
  const program = `await import("node:fs/promises"); await import("data:text/javascript,");
    (${first})();
    console.log(JSON.stringify((${use})(await import("./dist/${build}/index.js"))));`;
  const args = [...flags, "--input-type=module", "-e", program];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: inProject() }));
};
