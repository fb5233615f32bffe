import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { difference } from "es-toolkit";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { runIn } from "../../scripts/quickjs/command.ts";
import { applyPatch, patch } from "../../scripts/quickjs/patch.ts";
import { unpackSource } from "../../scripts/quickjs/source.ts";
import { runWith } from "../support/runner.js";
import { runRandomEdits } from "./quickjs/run-random-edits.js";

describe("QuickJS's hooks", () => {
  const { code, hooks } = patch();
  const hooksFile = inProject("native/quickjs/hooks.patch");

  // Every build uses one folder and no optimiser, so that it takes seconds.
  let source;
  let unpatched;
  const engineFile = () => path.join(source, "quickjs.c");
  before(async () => {
    source = await unpackSource();
    unpatched = fs.readFileSync(engineFile());
  });
  const restore = () => fs.writeFileSync(engineFile(), unpatched);

  const buildWith = async (chosen) => {
    restore();
    applyPatch(source, { code, hooks: chosen });
    await runIn(source, "make", [`-j${os.availableParallelism()}`, "run-test262-debug"]);
    return path.join(source, "run-test262-debug");
  };

  /** The tests that fail, among those for Object.size that test262 would review. */
  const failures = (program) => {
    const json = path.join(makeScratch(), "runs.json");
    const host = ["--host-type=qjs", `--host-path=${program}`, "--native"];
    const { stderr } = runWith({}, ...host, `--json=${json}`, "test/built-ins/Object/size/");
    assert.ok(fs.existsSync(json), stderr);
    const [{ tests }] = JSON.parse(fs.readFileSync(json, "utf8"));
    return tests.filter(({ outcome }) => outcome === "failed").map(({ file }) => file);
  };

  it("only insert, and say where", () => {
    const [, changes] = fs.readFileSync(hooksFile, "utf8").split("+++ b/quickjs.c\n");
    assert.match(changes, /^(@@ -\d+,0 \+\d+,\d+ @@\n\+ *\/\/ .+\n(\+.+\n)+)+$/);
  });

  it("are a patch that git applies as the build does", () => {
    restore();
    execFileSync("git", ["apply", "--unidiff-zero", hooksFile], { cwd: source });
    const byGit = fs.readFileSync(engineFile());
    restore();
    applyPatch(source, { code, hooks });
    assert.ok(byGit.equals(fs.readFileSync(engineFile())));
  });

  describe("are each needed:", () => {
    // QuickJS's Proxy fails some tests whatever the hooks do.
    let failAnyway;
    before(async () => {
      failAnyway = failures(await buildWith(hooks));
      for (const file of failAnyway) assert.match(file, /\/proxy-/);
    });

    for (const hook of hooks) {
      const place = /\/\/ ([^,:.]+)/.exec(hook.text)[1].replace(/^./, (it) => it.toLowerCase());
      const buildWithout = () => buildWith(hooks.filter((other) => other !== hook));

      if (/uint32_t|static|#include/.test(hook.text)) {
        it(`without the one ${place}, QuickJS does not compile`, () =>
          assert.rejects(buildWithout, /make failed: .*error: .*(key_count|js_)/));
        continue;
      }
      it(`without the one ${place}, the suite fails`, async () => {
        assert.notDeepEqual(difference(failures(await buildWithout()), failAnyway), []);
      });
    }
  });

  it("fail the random edits if a deletion is counted while the shape is still shared", async () => {
    // This moves the hook above js_shape_prepare_update, which gives the object its own shape.
    const tooEarly = hooks.map((hook) =>
      hook.text.includes("delete_property") ? { ...hook, after: hook.after - 11 } : hook,
    );
    assert.match(runRandomEdits(await buildWith(tooEarly)).stderr, /Property failed/);
  });
});
