import assert from "node:assert/strict";
import path from "node:path";
import { parse } from "yaml";
import { engines } from "../../scripts/conformance/engines.ts";
import { probes } from "../../scripts/conformance/features.ts";
import { polyfills } from "../../scripts/conformance/polyfills.ts";
import { expectedFailures, ourSuite } from "../../scripts/conformance/suite.ts";
import { expandTemplates } from "../../scripts/conformance/templates.ts";
import { isListed } from "../../scripts/conformance/verdict.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { readClauses } from "../../scripts/lib/spec.ts";
import { filesIn, read } from "../support/files.js";
import { allFailures, suite } from "../support/realm.js";
import { withoutShortcuts } from "../support/without-shortcuts.js";

const files = filesIn("test262/test").map((file) => inProject("test262/test", file));
const clauses = readClauses();
const harnessFiles = filesIn(ourSuite.includes);
const assertionArity = {
  "": 2,
  ".sameValue": 3,
  ".notSameValue": 3,
  ".throws": 3,
  ".compareArray": 3,
};

const checkFrontMatter = (file, text) => {
  const header = /^\/\/ Copyright \(C\) \d{4} .+\n\/\/ This code .+\n\n\/\*---\n([^]+?)---\*\/\n/;
  assert.match(text, header, "It starts with the licence and front matter");
  assert.match(path.basename(file), /^[\w.-]+\.js$/);
  const matter = parse(header.exec(text)[1]);
  const { esid, description, info, features, flags = [], includes = [], ...rest } = matter;
  assert.deepEqual(rest, {}, "Unknown keys");
  assert.match(description, /^.{10,99}$/, "The description is one short line");

  const clause = clauses.find(({ id }) => id === esid);
  assert.ok(clause, `The spec has no clause ${esid}`);
  assert.equal(path.basename(path.dirname(file)), clause.method, "The folder suits the esid");
  for (const line of info?.split("\n").filter(Boolean) ?? []) {
    assert.ok([clause.title, ...clause.steps].includes(line), `The clause has no step "${line}"`);
  }

  assert.equal(features[0], `Object.${clause.method}`, "Its first feature");
  for (const name of features.slice(1)) assert.ok(name in probes, `No probe for ${name}`);
  for (const name of includes) assert.ok(harnessFiles.includes(name), `No include ${name}`);
  // The flags that all of our hosts honour.
  for (const name of flags) assert.match(name, /^(module|noStrict|onlyStrict)$/, "A known flag");
};

describe("the conformance suite", () => {
  it("is current: run `npm run generate` if not", async () => {
    const expected = await expandTemplates();
    assert.deepEqual(files, [...expected.keys()].sort());
    for (const [file, contents] of expected) assert.equal(read(file), contents);
  });

  it("has valid front matter in every file", () => {
    for (const file of files) assert.doesNotThrow(() => checkFrontMatter(file, read(file)), file);
  });

  for (const [from, to, complaint] of [
    ["sec-object.size", "sec-object.count", /no clause/],
    ["ToObject(O)", "ToObject(this)", /no step/],
    ["features: [Object.size", "features: [Object.size, Teleport", /No probe/],
    ["features:", "includes: [ours.js]\nfeatures:", /No include/],
    ["features:", "flags: [quick]\nfeatures:", /known flag/],
    ["features:", "feature:", /Unknown keys/],
  ]) {
    it(`would reject front matter with ${JSON.stringify(to)}`, () => {
      const file = "test262/test/built-ins/Object/size/null-throws.js";
      assert.throws(() => checkFrontMatter(file, read(file).replace(from, to)), complaint);
    });
  }

  it("gives every assertion a message", async () => {
    const { parseAst } = await import("rollup/parseAst");
    for (const file of files) {
      const text = read(file);
      JSON.stringify(parseAst(text), (_, node) => {
        const callee = node?.callee && text.slice(node.callee.start, node.callee.end);
        if (/^assert\b[.\w]*$/.test(callee)) {
          assert.equal(
            node.arguments.length,
            assertionArity[callee.slice(6)],
            `${file}: ${callee}`,
          );
        }
        return typeof node === "bigint" ? undefined : node;
      });
    }
  });

  it("fails in every file without the polyfill", async () => {
    assert.equal((await allFailures("")).length, suite.length);
  });

  for (const binding of ["es-abstract", "intrinsics"]) {
    it(`passes its module tests on Node with the ${binding} binding`, async () => {
      const modules = suite.filter(({ file }) => file.includes("namespace"));
      assert.deepEqual(await allFailures(polyfills[binding](), modules), []);
    });

    it(`passes with the ${binding} binding and no shortcuts`, async () => {
      assert.doesNotMatch(withoutShortcuts[binding], /isProxy|typeof O === "string"/);
      assert.deepEqual(await allFailures(withoutShortcuts[binding]), []);
    });
  }

  it("expects failures only of tests and engines that exist, each for a reason", () => {
    for (const entry of expectedFailures) {
      assert.ok(entry.reason);
      for (const name of entry.engines) assert.ok(name in engines, name);
      for (const test of entry.tests)
        assert.ok(
          files.some((file) => isListed([test], file)),
          test,
        );
    }
  });
});
