import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { buildSync } from "esbuild";
import { inProject } from "../../../scripts/lib/project.ts";
import { makeScratch } from "../../../scripts/lib/scratch.ts";
import { commonFlags, hostObjects } from "./shells.js";

const run = (
  command,
  args,
  setup,
  { runs, warmUps = 0, isCompiled = "false", compile = "", afterEdit = "" },
) => {
  const outfile = path.join(makeScratch(), "random-edits.js");
  const entryPoints = [inProject("test/native/support/random-edits.js")];
  // fast-check reads the two timers as it loads, but a synchronous property never calls them.
  const js = `var setTimeout, clearTimeout; ${setup}
    var settings = { ...${JSON.stringify({ runs, warmUps, isCompiled })}, compile(ask) { ${compile} }, afterEdit() { ${afterEdit} } };`;
  buildSync({ entryPoints, outfile, banner: { js }, bundle: true, tsconfigRaw: {} });
  return spawnSync(command, [...args, outfile], { encoding: "utf8" });
};

/** Runs random-edits.js on a build's run-test262, which can detach a buffer as qjs cannot. */
export const editOnQuickJS = (program) => run(program, ["-N"], "", { runs: 1000 });

// V8 has a flag of its status for each tier in whose code a function can be running.
const v8Runs = (bit) => `(%GetOptimizationStatus(arguments.callee) & (1 << ${bit})) !== 0`;

const v8Collects = `var turn = (this.turn = (this.turn ?? 0) + 1) % 30;
  if (turn === 0) gc(); else if (turn % 3 === 0) gc({ type: "minor" });`;

/**
 * `isCompiled` is an expression that is true in code which that tier has compiled. `compile` is a
 * statement that has the tier compile `ask`, after its warm-up calls.
 */
const v8Tiers = {
  "in Ignition": { flags: ["--jitless"], afterEdit: v8Collects },
  "in Sparkplug's code": {
    flags: ["--always-sparkplug", "--no-turbofan"],
    warmUps: 1,
    isCompiled: v8Runs(17),
    afterEdit: v8Collects,
  },
  "in TurboFan's code": {
    flags: ["--no-lazy-feedback-allocation"],
    warmUps: 2,
    compile: "%PrepareFunctionForOptimization(ask); %OptimizeFunctionOnNextCall(ask);",
    isCompiled: v8Runs(12),
    afterEdit: v8Collects,
  },
};

const spidermonkeyTiers = {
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

const jscCollects = `var turn = (this.turn = (this.turn ?? 0) + 1) % 30;
  if (turn === 0) fullGC(); else if (turn % 3 === 0) edenGC();`;

const jscTiers = {
  "in the interpreter": { flags: ["--useJIT=0"], afterEdit: jscCollects },
  "in Baseline code": {
    flags: ["--useLLInt=0", "--useDFGJIT=0"],
    warmUps: 1,
    isCompiled: "$vm.baselineJITTrue()",
    afterEdit: jscCollects,
  },
  "in the DFG's code": {
    flags: ["--forceEagerCompilation=1", "--useFTLJIT=0"],
    warmUps: 30,
    isCompiled: "$vm.dfgTrue()",
    afterEdit: jscCollects,
  },
  "in the FTL's code": {
    flags: ["--forceEagerCompilation=1"],
    warmUps: 100,
    isCompiled: "$vm.ftlTrue()",
    afterEdit: jscCollects,
  },
};

/** Declares a test of random-edits.js for each tier of an engine. */
export const itAgreesInEachTier = (engine, shell, runs) => {
  const tiers = { spidermonkey: spidermonkeyTiers, v8: v8Tiers, jsc: jscTiers }[engine];
  for (const [where, { flags, ...settings }] of Object.entries(tiers)) {
    it(`agrees with Object.keys over random edits ${where}`, () => {
      const args = [...commonFlags[engine], ...flags];
      const { status, stdout, stderr } = run(shell(), args, hostObjects[engine], {
        runs,
        ...settings,
      });
      assert.equal(status, 0, stdout + stderr);
      const { checks, compiledCalls, edits, compiledEdits } = JSON.parse(stdout);
      assert.ok(checks > runs * 50, stdout);
      if (!settings.isCompiled) return;
      assert.ok(compiledCalls > checks / 2 && compiledEdits > edits / 2, stdout);
    });
  }
};
