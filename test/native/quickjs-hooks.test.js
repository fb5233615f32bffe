import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { difference } from "es-toolkit";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { runIn } from "../../scripts/lib/run-in.ts";
import { applyPatch, patch } from "../../native/builder/patch.ts";
import { unpackSource } from "../../native/builder/tarball.ts";
import { runWith } from "../support/commands.js";
import { needsSource } from "../support/engine-source.js";
import { editOnQuickJS } from "./support/run-random-edits.js";

describe("QuickJS's hooks", () => {
  const ours = patch("quickjs");
  const hooks = [...ours["hooks.patch"].matchAll(/^@@ .* @@ (.+)\n(?:\+.*\n)+/gm)].map(
    ([text, place]) => ({ text, place }),
  );
  // Empty lines take its place, so that the other hooks keep theirs.
  const without = ({ text }) => ({
    ...ours,
    "hooks.patch": ours["hooks.patch"].replace(text, text.replace(/^\+.*/gm, "+")),
  });

  needsSource("quickjs");

  // Every build uses one folder and no optimiser, so that it takes seconds.
  let source;
  let unpatched;
  const engineFile = () => path.join(source, "quickjs.c");
  before(async () => {
    source = await unpackSource("quickjs");
    unpatched = fs.readFileSync(engineFile());
  });

  const buildWith = async (changes) => {
    fs.writeFileSync(engineFile(), unpatched);
    await applyPatch(source, changes);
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
      failAnyway = failures(await buildWith(ours));
      for (const file of failAnyway) assert.match(file, /\/proxy-/);
    });

    // The engine does not compile without a hook that declares something.
    for (const hook of hooks.filter(({ text }) => !/uint32_t|static|#include/.test(text))) {
      it(`without the one ${hook.place}, the suite fails`, async () => {
        const program = await buildWith(without(hook));
        assert.notDeepEqual(difference(failures(program), failAnyway), []);
      });
    }
  });

  it("fail the random edits if a deletion is not counted", async () => {
    const hook = hooks.find(({ place }) => place.includes("delete_property"));
    assert.match(editOnQuickJS(await buildWith(without(hook))).stderr, /Property failed/);
  });
});
