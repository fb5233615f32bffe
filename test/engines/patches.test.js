import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { inProject } from "../../scripts/lib/project.ts";
import { engines } from "../../scripts/native/engines.ts";
import { applyPatch, patch, patchedFiles } from "../../scripts/native/patch.ts";
import { unpackSource } from "../../scripts/native/source.ts";

for (const [engine, { title }] of Object.entries(engines)) {
  describe(`${title}'s hooks.patch`, function () {
    this.timeout(300_000);
    const hooksFile = inProject("native", engine, "hooks.patch");

    it("only inserts, and says where", () => {
      const [, ...files] = fs.readFileSync(hooksFile, "utf8").split(/^--- .+\n\+\+\+ .+\n/m);
      assert.equal(files.length, patchedFiles(engine).length);
      for (const hunks of files) assert.match(hunks, /^(@@ -\d+,0 \+\d+,\d+ @@ .+\n(\+.*\n)+)+$/);
    });

    it("is applied by git as it is by the build", async () => {
      const source = await unpackSource(engine);
      const contents = () =>
        patchedFiles(engine).map(({ file }) => fs.readFileSync(path.join(source, file), "utf8"));
      const git = (...args) =>
        execFileSync("git", ["apply", "--unidiff-zero", ...args, hooksFile], { cwd: source });

      git();
      const byGit = contents();
      git("--reverse");
      applyPatch(engine, source, patch(engine));
      assert.ok(contents().every((text, i) => text === byGit[i]));
    });
  });
}
