import assert from "node:assert/strict";
import path from "node:path";
import { filesIn, read } from "../support/files.js";

/** What each folder may import from outside itself, packages aside. */
const allowed = {
  "src/": [],
  "polyfill/": ["src/"],
  "eslint/": [],
  "scripts/": [],
  "scripts/lib/": [],
  "native/": ["scripts/lib/"],
  "test262/generator/": ["scripts/lib/"],
  "runner/": ["scripts/lib/", "test262/generator/", "native/builder/", "native/engine262/"],
  "runner/core/": ["scripts/lib/user-error.ts"],
  "bench/": ["scripts/lib/", "scripts/comparison/", "runner/", "native/builder/", "eslint/"],
  "site/": ["scripts/", "test262/generator/layout.ts", "runner/"],
};

/** A path that a file imports, or the start of one that it computes. Any path of source code counts. */
const importsOf = (file, text = read(file)) => {
  const found = (pattern) =>
    [...text.replaceAll('", "', "/").matchAll(pattern)].map(([, it]) => it);
  return [
    ...found(/\b(?:from |import |import\(|require\()["`](\.\.?\/[^"`]*)/g).map((target) =>
      path.posix.join(path.posix.dirname(file), target),
    ),
    ...found(/\b(?:import|require)\((?:\w+\()+["`]([\w-]+\/[^"`]*)/g),
    ...found(/["`](\w+\/[\w/${}-]+\.c?ts)["`]/g),
  ].filter((target) => !target.startsWith("node_modules/"));
};

describe("imports point one way", () => {
  for (const code of [
    'import { a } from "../bench/a.ts"',
    "await import(`../bench/${name}.ts`)",
    'require(inProject("bench", "a.js"))',
    'const file = "bench/a.ts"; await import(inProject(file))',
  ]) {
    it(`as seen in ${code}`, () => assert.match(importsOf("runner/b.ts", code)[0], /^bench\//));
  }

  for (const [folder, others] of Object.entries(allowed)) {
    it(`from ${folder}`, () => {
      const files = filesIn(folder).filter((name) => /^(?!.*node_modules).*\.c?ts$/.test(name));
      assert.ok(
        files.some((name) => importsOf(folder + name).length > 0),
        "No import was found",
      );
      for (const file of files.map((name) => folder + name)) {
        for (const target of importsOf(file)) {
          const isAllowed = [folder, ...others].some((start) => target.startsWith(start));
          assert.ok(isAllowed, `${file} imports ${target}`);
        }
      }
    });
  }
});
