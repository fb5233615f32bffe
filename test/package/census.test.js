import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { writeAll } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { newProject } from "./app.js";

const census = (cwd, ...args) =>
  spawnSync("npm", ["run", "--silent", "--prefix", inProject(), "census", "--", ...args], {
    cwd,
    encoding: "utf8",
  });

const folderOf = (files) => {
  const folder = newProject();
  writeAll(Object.entries(files).map(([name, text]) => [path.join(folder, name), text]));
  return folder;
};

const manifest = (name) => JSON.stringify({ name, version: "1.0.0" });
const minified = `f(!Object.keys(e).length,"${"a".repeat(200)}")`;

describe("the census", () => {
  it("counts each package and its duplicate builds once, in a folder named from elsewhere", () => {
    const folder = folderOf({
      // Three uses, of which two test for zero, in four builds.
      "all/a/package.json": manifest("a"),
      "all/a/index.ts": "f(!Object.keys(o!).length, !Object.keys(o).length, Object.keys(o).length)",
      "all/a/cjs/package.json": '{ "name": "a/cjs" }',
      "all/a/cjs/index.js": "return [!Object.keys( o ).length, !Object.keys(o).length]",
      "all/a/a.min.js": minified,
      "all/b/node_modules/a/package.json": manifest("a"),
      "all/b/node_modules/a/index.js": "f(Object.keys(o).length)",
      // None.
      "all/b/package.json": manifest("b"),
      "all/b/index.js": "// Object.keys(o).length\n(Object) => Object.keys(o).length",
      "all/b/broken.js": "Object.keys(o).length +",
      // One each, and both test for zero.
      "all/@scope/c/package.json": manifest("@scope/c"),
      "all/@scope/c/c.min.js": minified,
      "all/loose.jsx": "/* eslint-disable */ <p>{Object.entries(o).length > 0 && 1}</p>",
      // No code.
      "all/types/package.json": manifest("types"),
      "all/types/index.d.ts": "",
    });
    const { status, stdout, stderr } = census(folder, "--folder", "all");
    assert.equal(status, 0, stderr);
    assert.deepEqual(stdout.match(/\d+ of \d+|\d+%/g), [
      "3 of 4",
      "75%",
      "2 of 3",
      "67%",
      "4 of 5",
      "80%",
      "7 of 9",
      "78%",
    ]);
    assert.match(stderr, /^Skipped \S+broken\.js, which does not parse\.$/m);
  });

  for (const [args, message] of [
    [["--folder", "missing"], /missing is not a folder/],
    [["--folder", "package.json"], /package\.json is not a folder/],
    [["--folder", "."], /has no JavaScript or TypeScript/],
    [["--folder", ".", "--update-docs"], /leave out --folder/],
  ]) {
    it(`refuses ${args.join(" ")} in one line`, () => {
      const { status, stderr } = census(newProject(), ...args);
      assert.equal(status, 1);
      assert.match(stderr, message);
      assert.equal(stderr.trim().split("\n").length, 1);
    });
  }
});
