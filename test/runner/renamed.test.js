// The tests of a method under another name. test/package runs the manual's example.
import assert from "node:assert/strict";
import path from "node:path";
import vm from "node:vm";
import { fromObjectKeys } from "../../runner/core/object-keys.ts";
import { parseRenaming, renamedTests } from "../../test262/generator/renamed.ts";
import { readScenarios, scratchSuite } from "../../runner/suite.ts";
import { inProject, standardIncludes } from "../../scripts/lib/project.ts";
import { filesIn, read } from "../support/files.js";
import { allFailures } from "../support/realm.js";
import { folder, run, runScript, save } from "../support/commands.js";
import { timesIn } from "./support/checkout.js";

describe("the tests under another name", () => {
  // Names that the tests call, replace or use as keys, and that a path or a template could misread.
  for (const name of [
    "values",
    "freeze",
    "length",
    "isEmpty",
    "delete",
    "$$METHOD",
    "isEmpty=hasNoKeys",
    "isEmpty=size",
  ]) {
    it(`pass on a right method with --method ${name}`, async () => {
      const renaming = parseRenaming(name);
      const scenarios = await readScenarios(undefined, scratchSuite(renamedTests(renaming).tests));
      const tests = scenarios
        .filter(({ file }) =>
          /\/(name|prop-desc|keys-of-date|(ordinary|replaced)-.*)\.js/.test(file),
        )
        .filter(({ mode }) => mode === "sloppy")
        .map(({ file, head, text }) => ({ file, code: new vm.Script(head + text) }));
      assert.ok(tests.length > 20);
      const prelude = `(function () {${fromObjectKeys(renaming)}})()`;
      assert.deepEqual(await allFailures(prelude, tests), []);
    });
  }

  for (const [method, others] of Object.entries({
    size: [],
    isEmpty: ["counted-array.js", "counted-object.js"],
  })) {
    it(`are those of ${method}, less those that need the other method`, () => {
      const { tests } = renamedTests(parseRenaming(`${method}=other`));
      const missing = filesIn("test262/test")
        .filter((file) => file.includes(`/${method}/`))
        .filter((file) => !tests.has(`test/${file.replace(`/${method}/`, "/other/")}`));
      assert.deepEqual(
        missing.map((file) => path.basename(file)),
        ["replaced-other-method.js", ...others],
      );
    });
  }

  it("reject a hasNoKeys that sees inherited keys", () => {
    const prelude = save(
      "for-in.js",
      "Object.hasNoKeys = (o) => { for (var key in o) return false; return true; };",
    );
    const paths = ["hasNoKeys/ordinary-empty.js", "isEmpty/prototype-inherited.js"];
    const { stdout } = run("--method=isEmpty=hasNoKeys", `--prelude=${prelude}`, ...paths);
    assert.match(stdout, /Object\.hasNoKeys\(child\) returned false, expected true/);
    assert.match(stdout, /\n2 passed, 2 failed\n$/);
  });

  it("run on a polyfill, picked by either path", () => {
    const prelude = save("count.js", "Object.count = function count(o) { return 0; };");
    const paths = ["count/ordinary-empty.js", "size/not-a-constructor.js"];
    const { stdout } = run("--method=count", `--prelude=${prelude}`, ...paths);
    assert.match(stdout, /^FAIL .*\/Object\/count\/not-a-constructor\.js /);
    assert.match(stdout, /\n2 passed, 2 failed\n$/);
  });

  it("run on an engine's own method, and say what its name displaces", () => {
    const { stdout } = run("--method=freeze", "--native", "ordinary-empty.js");
    assert.match(stdout, /^Tests left out, as they need the built-in Object\.freeze: \d+\n/);
    assert.match(stdout, /Object\.keys, the test passes[^]*\n0 passed, 2 failed\n$/);
  });
});

describe("npm run generate -- --method", () => {
  const generate = (...args) => runScript("test262/generator/main.ts", {}, args);

  it("writes a whole suite with no trace of our names, and leaves ours alone", () => {
    const written = () => timesIn(inProject("test262/test"));
    const before = written();
    assert.equal(generate("--method=keysLength", "--out=new/suite").status, 0);
    assert.deepEqual(written(), before);

    const out = path.join(folder, "new/suite");
    const name = read(path.join(out, "test/built-ins/Object/keysLength/name.js"));
    assert.match(name, /^esid: sec-object\.keyslength\n[^]*^features: \[Object\.keysLength\]$/m);
    const standard = filesIn(standardIncludes);
    const includes = [...standard, ...filesIn(path.join(out, "harness"))];
    for (const file of filesIn(out)) {
      assert.match(
        file,
        /^((test\/)?harness|test(\/staging)?\/built-ins\/Object\/keysLength)\/[\w-]+\.js$/,
      );
      const text = read(path.join(out, file));
      // A key may still be named "size", as a Map's is.
      assert.doesNotMatch(text, /isEmpty|Object\.size|=== "size"|\("size"|templates/i, file);
      for (const include of /^includes: \[(.*)\]/m.exec(text)?.[1].split(", ") ?? []) {
        assert.ok(includes.includes(include), include);
      }
    }
  });

  for (const [args, message] of [
    [["--method=../up", "--out=refused"], /^--method: "\.\.\/up" is not a method's name\. .*\n$/],
    [["--method=count"], /^Use --method and --out together\.\n$/],
    [["--method=count", `--out=${inProject("test262")}`], /is this project's own suite\. .*\n$/],
    [["--method=count", `--out=${save("a-file", "")}`], /^--out: cannot write there: .*\n$/],
  ]) {
    it(`refuses ${args.join(" ").replace(inProject(), "…")} in one line`, () => {
      const { status, stderr } = generate(...args);
      assert.equal(status, 1);
      assert.match(stderr, message);
    });
  }
});
