import assert from "node:assert/strict";
import { readClauses, specSource } from "../../scripts/lib/clauses.ts";
import { filesIn, read } from "../support/files.js";

/** The numbered lines under each heading such as "Object.size ( obj )". */
const stepsByTitle = (text) => {
  const found = new Map();
  let steps = [];
  for (const line of text.split("\n")) {
    const title = /Object\.\w+ \( .*? \)/.exec(line)?.[0];
    if (title) found.set(title, (steps = []));
    const step = /^\s*(?:\/\/ )?(\d+\. .*)/.exec(line)?.[1];
    if (step) steps.push(step);
  }
  return found;
};

const checkMirror = (spec, text, where) => {
  const clauses = readClauses(spec);
  const mirrored = stepsByTitle(text);
  assert.deepEqual([...mirrored.keys()].sort(), clauses.map(({ title }) => title).sort());
  for (const { title, steps } of clauses) {
    const copy = mirrored.get(title);
    for (let i = 0; i < Math.max(steps.length, copy.length); i++) {
      assert.ok(
        steps[i] === copy[i],
        `${title}, step ${i + 1}: the spec has ${JSON.stringify(steps[i] ?? null)}, ` +
          `but ${where} has ${JSON.stringify(copy[i] ?? null)}`,
      );
    }
  }
};

const source = filesIn("src")
  .map((file) => read("src", file))
  .join("\n");

describe("the spec's steps", () => {
  it("belong to the two clauses", () => {
    const ids = readClauses().map(({ id }) => id);
    assert.deepEqual(ids, ["sec-object.isempty", "sec-object.size"]);
  });

  const mirrors = {
    "src/": source,
    "README.md": /```text\n([^]+?)```/.exec(read("README.md"))[1],
    "the engine262 built-ins": read("native/engine262/object-size.cts"),
    "the QuickJS built-ins": read("native/quickjs/object-size.c"),
    "the SpiderMonkey built-ins": read("native/spidermonkey/ObjectSize.cpp"),
    "the V8 built-ins": read("native/v8/object-size.tq"),
    "the JavaScriptCore built-ins": read("native/jsc/ObjectSize.cpp"),
  };
  for (const [where, text] of Object.entries(mirrors)) {
    it(`are mirrored in ${where}`, () => checkMirror(specSource(), text, where));
  }

  it("each stand above a line of code in src/", () => {
    assert.doesNotMatch(source, /^\s*\/\/ \d+\. .*\n\s*(\/\/|\}|\n)/m);
  });
});

describe("the mirror check", () => {
  // Each edit gets the lines of steps 3 and 4 of isEmpty.
  const edits = {
    added: [5, (third, fourth) => [third, fourth, fourth]],
    dropped: [4, (third) => [third]],
    reordered: [3, (third, fourth) => [fourth, third]],
    reworded: [3, (third, fourth) => [third.replace("is empty", "has no elements"), fourth]],
  };
  const apply = (edit, text) =>
    text.replace(/^(.*\d\. If .*)\n[^]*?^(.*\d\. Return .*)$/m, (_, third, fourth) =>
      edit(third, fourth).join("\n"),
    );

  for (const [how, [step, edit]] of Object.entries(edits)) {
    const namesTheStep = new RegExp(`Object\\.isEmpty \\( obj \\), step ${step}:`);

    it(`names a step that is ${how} in the spec`, () => {
      assert.throws(() => checkMirror(apply(edit, specSource()), source, "src/"), namesTheStep);
    });

    it(`names a step that is ${how} in src/`, () => {
      assert.throws(() => checkMirror(specSource(), apply(edit, source), "src/"), namesTheStep);
    });
  }
});
