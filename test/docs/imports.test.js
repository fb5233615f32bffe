import assert from "node:assert/strict";
import path from "node:path";
import { filesIn, read } from "../support/files.js";

/** What each folder may import from outside itself, packages aside. */
const allowed = {
  "src/": [],
  "polyfill/": ["src/"],
  "eslint/": [],
  "scripts/": [],
  "native/": ["scripts/lib/"],
  "runner/": ["scripts/", "native/builder/"],
  "runner/core/": ["scripts/lib/user-error.ts"],
  "bench/": ["scripts/lib/", "runner/", "native/builder/", "eslint/"],
  "site/": ["scripts/", "runner/"],
};

const importsOf = (file) =>
  [...read(file).matchAll(/\b(?:from |import |import\(|require\()"(\.\.?\/[^"]+)"/g)].map(
    ([, target]) => path.posix.join(path.posix.dirname(file), target),
  );

describe("imports point one way", () => {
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
