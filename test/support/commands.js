import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";

export const folder = makeScratch();

/** Saves a file where the runner is started, and returns its name. */
export const save = (name, contents) => {
  fs.writeFileSync(path.join(folder, name), contents);
  return name;
};

/** Runs one of the programs as npm would from `folder`. */
export const runScript = (script, env, args) =>
  spawnSync(process.execPath, ["--import=tsx", script, ...args], {
    cwd: inProject(),
    env: { ...process.env, INIT_CWD: folder, ...env },
    encoding: "utf8",
  });

export const runWith = (env, ...args) => runScript("runner/main.ts", env, args);

export const run = (...args) => runWith({}, ...args);

/** An ES5 polyfill whose size runs `first` before it gives the right answer. */
export const sizeThat = (first) =>
  `Object.size = function (o) { ${first}; return Object.keys(o).length; };`;
