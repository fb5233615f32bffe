import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { inProject } from "../../scripts/lib/project.ts";
import { recipes } from "../../native/builder/recipes.ts";
import { applyPatch, patch, patchedFiles } from "../../native/builder/patch.ts";
import { checksumOf } from "../../native/builder/tarball.ts";
import { needsSource, unpackPatchedFiles } from "../support/engine-source.js";

for (const [engine, { title }] of Object.entries(recipes)) {
  describe(`${title}'s hooks.patch`, function () {
    this.timeout(300_000);
    const hooksFile = inProject("native", engine, "hooks.patch");

    it("only inserts, and says where", () => {
      const [, ...files] = fs.readFileSync(hooksFile, "utf8").split(/^--- .+\n\+\+\+ .+\n/m);
      assert.equal(files.length, patchedFiles(engine).length);
      for (const hunks of files) assert.match(hunks, /^(@@ -\d+,0 \+\d+,\d+ @@ .+\n(\+.*\n)+)+$/);
    });

    describe("on the pinned source", () => {
      needsSource(engine);

      it("applies", async () => {
        const source = await unpackPatchedFiles(engine);
        const isUnchanged = ({ file, sha256 }) => checksumOf(path.join(source, file)) === sha256;
        assert.ok(patchedFiles(engine).every(isUnchanged));
        const lengths = () =>
          patchedFiles(engine).map(({ file }) => fs.statSync(path.join(source, file)).size);
        const before = lengths();
        await applyPatch(source, patch(engine));
        assert.ok(lengths().every((length, i) => length > before[i]));
      });
    });
  });
}
