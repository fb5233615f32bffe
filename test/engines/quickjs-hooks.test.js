import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { difference } from "es-toolkit";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { runIn } from "../../scripts/native/run.ts";
import { applyPatch, patch } from "../../scripts/native/patch.ts";
import { unpackSource } from "../../scripts/native/source.ts";
import { runWith } from "../support/runner.js";
import { editOnQuickJS } from "../support/run-random-edits.js";

describe("QuickJS's hooks", () => {
  const { code, hooks } = patch("quickjs");

  // Every build uses one folder and no optimiser, so that it takes seconds.
  let source;
  let unpatched;
  const engineFile = () => path.join(source, "quickjs.c");
  before(async () => {
    source = await unpackSource("quickjs");
    unpatched = fs.readFileSync(engineFile());
  });

  const buildWith = async (chosen) => {
    fs.writeFileSync(engineFile(), unpatched);
    applyPatch("quickjs", source, { code, hooks: chosen });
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

  describe("are each needed:", () => {
    // QuickJS's Proxy fails some tests whatever the hooks do.
    let failAnyway;
    before(async () => {
      failAnyway = failures(await buildWith(hooks));
      for (const file of failAnyway) assert.match(file, /\/proxy-/);
    });

    // The engine does not compile without a hook that declares something.
    for (const hook of hooks.filter(({ text }) => !/uint32_t|static|#include/.test(text))) {
      it(`without the one ${hook.place}, the suite fails`, async () => {
        const program = await buildWith(hooks.filter((other) => other !== hook));
        assert.notDeepEqual(difference(failures(program), failAnyway), []);
      });
    }
  });

  it("fail the random edits if a deletion is counted while the shape is still shared", async () => {
    // This moves the hook above js_shape_prepare_update, which gives the object its own shape.
    const tooEarly = hooks.map((hook) =>
      hook.place.includes("delete_property") ? { ...hook, after: hook.after - 11 } : hook,
    );
    assert.match(editOnQuickJS(await buildWith(tooEarly)).stderr, /Property failed/);
  });
});
