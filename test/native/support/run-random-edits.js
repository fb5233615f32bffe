import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { buildSync } from "esbuild";
import { inProject } from "../../../scripts/lib/project.ts";
import { makeScratch } from "../../../scripts/lib/scratch.ts";

const run = (command, args, setup, { runs, warmUps = 0, isCompiled = "false", afterEdit = "" }) => {
  const outfile = path.join(makeScratch(), "random-edits.js");
  const entryPoints = [inProject("test/native/support/random-edits.js")];
  // fast-check reads the two timers as it loads, but a synchronous property never calls them.
  const js = `var setTimeout, clearTimeout; ${setup}
    var settings = { ...${JSON.stringify({ runs, warmUps, isCompiled })}, afterEdit() { ${afterEdit} } };`;
  buildSync({ entryPoints, outfile, banner: { js }, bundle: true, tsconfigRaw: {} });
  return spawnSync(command, [...args, outfile], { encoding: "utf8" });
};

/** Runs random-edits.js on a build's run-test262, which can detach a buffer as qjs cannot. */
export const editOnQuickJS = (program) => run(program, ["-N"], "", { runs: 1000 });

const hostObject = `var $262 = {
  detachArrayBuffer,
  createRealm: () => ({ global: newGlobal({ sameCompartmentAs: globalThis }) }),
};`;

/** `isCompiled` is an expression that is true in code which that tier has compiled. */
const tiers = {
  "in the interpreter": { flags: ["--no-blinterp", "--no-baseline", "--no-ion"] },
  "in the Baseline interpreter": {
    flags: ["--blinterp-eager", "--no-baseline", "--no-ion"],
    warmUps: 1,
  },
  "in the Baseline compiler's code": {
    flags: ["--baseline-eager", "--no-ion"],
    warmUps: 1,
    isCompiled: "inJit() === true",
  },
  "in Warp's code": {
    flags: ["--baseline-eager", "--ion-warmup-threshold=20"],
    warmUps: 30,
    isCompiled: "inIon() === true",
  },
  // A shrinking collection also moves shapes, and drops their tables.
  "with garbage collections in between": {
    flags: ["--baseline-eager"],
    warmUps: 1,
    afterEdit: `var turn = (this.turn = (this.turn ?? 0) + 1) % 30;
      if (turn === 0) gc(undefined, "shrinking"); else if (turn === 15) gc(); else minorgc();`,
  },
};

/** Declares a test of random-edits.js on SpiderMonkey's shell for each tier. */
export const itAgreesInEachTier = (shell, runs) => {
  for (const [where, { flags, ...settings }] of Object.entries(tiers)) {
    it(`agrees with Object.keys over random edits ${where}`, () => {
      const args = ["--no-threads", ...flags];
      const { status, stdout, stderr } = run(shell(), args, hostObject, { runs, ...settings });
      assert.equal(status, 0, stdout + stderr);
      const { checks, compiledCalls } = JSON.parse(stdout);
      assert.ok(checks > runs * 50, stdout);
      if (settings.isCompiled) assert.ok(compiledCalls > checks / 2, stdout);
    });
  }
};
