// What a failure tells its reader. engines/hosts.test.js shows that each host passes it on.
import assert from "node:assert/strict";
import vm from "node:vm";
import { nameThrowingCalls } from "../../runner/core/explain.ts";
import { addHostObject } from "../../runner/core/host-object.ts";
import { program } from "../../runner/core/program.ts";
import { runSuite } from "../../runner/core/run.ts";
import { withCallsInMessages } from "../../test262/generator/messages.ts";
import { readHarness, readScenarios } from "../../runner/suite.ts";

const all = (await readScenarios()).filter(({ mode }) => mode === "sloppy");

async function* host({ scenarios, setup }) {
  for (const scenario of scenarios) {
    const seen = { output: "" };
    try {
      vm.runInNewContext(program(scenario, setup), { print: (line) => (seen.output += line) });
    } catch (error) {
      seen.error = String(error);
    }
    yield { scenario, ...seen };
  }
}

const reasonOf = async (name, prelude) => {
  const scenarios = all.filter(({ file }) => file.endsWith(`/${name}.js`));
  const suite = { scenarios, harness: readHarness() };
  const verdicts = [];
  for await (const it of runSuite(host, suite, [], { prelude })) verdicts.push(it);
  const [{ reason }] = await nameThrowingCalls(host, suite, { prelude }, verdicts);
  return reason?.replace("Test262Error: ", "");
};

describe("a failure's reason", () => {
  const size = (result) => `Object.size = (o) => ${result};`;
  const right = "Object.keys(o).length";
  const asMethod = (name) =>
    `Write it as a method, which is no constructor and has no prototype: { ${name}(obj) { ... } }.${name}`;

  for (const [name, prelude, reason] of [
    [
      "isEmpty/ordinary-builtin-objects",
      "Object.isEmpty = (o) => o !== JSON;",
      "Object.isEmpty(JSON) returned false, expected true",
    ],
    [
      "size/array-holes",
      size("o.length"),
      "A hole in the middle: Object.size([1, , 3]) returned 3, expected 2",
    ],
    ["size/primitive-boolean", size("-0"), "Object.size(true) returned -0, expected 0"],
    ["size/primitive-boolean", size("0n"), "Object.size(true) returned 0n, expected 0"],
    ["size/primitive-boolean", size("'0'"), 'Object.size(true) returned "0", expected 0'],
    [
      "size/primitive-boolean",
      size("Object(0)"),
      "Object.size(true) returned [object Number], expected 0",
    ],
    ["size/null-throws", size("0"), "Object.size(null) returned 0, expected a TypeError"],
    [
      "size/null-throws",
      size("{ throw new RangeError('No'); }"),
      "Object.size(null) threw RangeError: No, expected a TypeError",
    ],
    [
      "size/prototype-null",
      size(`(o.valueOf(), ${right})`),
      "No property: Object.size(obj) threw TypeError: o.valueOf is not a function, expected 0",
    ],
    [
      "size/replaced-object-methods",
      size(right),
      "An empty object: Object.size({}) threw Test262Error: A replaced method was called, expected 0",
    ],
    [
      "isEmpty/replaced-object-methods",
      `${size(right)} Object.isEmpty = (o) => Object.size(o) === 0;`,
      "An empty object: Object.isEmpty({}) threw Test262Error: A replaced method was called, expected true",
    ],
    [
      "size/replaced-global-bindings",
      size(right),
      "Object.size({}) threw TypeError: Object.keys is not a function, expected 0",
    ],
    [
      "isEmpty/replaced-global-bindings",
      `${size(right)} Object.isEmpty = (o) => Object.size(o) === 0;`,
      "Object.isEmpty({}) threw TypeError: Object.size is not a function, expected true",
    ],
    [
      "size/ordinary-getters-not-called",
      size("Object.values(o).length"),
      "Accessors that Object.size called on those objects: got 1, expected 0",
    ],
    ["size/prop-desc", size(right), "Object.size has enumerable: true, expected false"],
    ["size/name", size(right), 'Object.size.name has value: "", expected "size"'],
    [
      "size/no-prototype-property",
      "Object.size = function () {};",
      `The descriptor of Object.size.prototype: got [object Object], expected undefined. ${asMethod("size")}`,
    ],
    [
      "isEmpty/not-a-constructor",
      "Object.isEmpty = function () {};",
      `isConstructor(Object.isEmpty): got true, expected false. ${asMethod("isEmpty")}`,
    ],
    ["size/prop-desc", "", "Object.size is absent, expected it to exist"],
    [
      "size/keys-of-date",
      size(`${right} + (Object.hasOwn(o, "a") && !Object.keys(o).includes("a"))`),
      "o = new Date(1); a made absent; extensible; asked; a made non-enumerable data: Object.size(o) returned 1, expected 0",
    ],
    ["size/ordinary-empty", size(right), undefined],
  ]) {
    it(`is ${reason ?? "absent where the test passes"}`, async () => {
      assert.equal(await reasonOf(name, prelude), reason);
    });
  }

  it("stays as it was if the second run does not meet the same exception", async () => {
    const prelude = `const size = (Object.size = () => {
      throw new Error(Object.size === size ? "First" : "Second");
    });`;
    assert.equal(await reasonOf("size/ordinary-empty", prelude), "Error: First");
  });
});

describe("a template's message", () => {
  for (const [message, expected] of [
    ["", '"Object.METHOD(a)"'],
    [', "Later"', '"Later: Object.METHOD(a)"'],
    [", name", '(name) + ": Object.METHOD(a)"'],
    [', a ? "b" : "c"', '(a ? "b" : "c") + ": Object.METHOD(a)"'],
  ]) {
    it(`becomes ${expected}`, () => {
      const start = "assert.sameValue(Object.METHOD(a), 1";
      assert.equal(withCallsInMessages(`${start}${message});`), `${start}, ${expected});`);
    });
  }
});

describe("$262", () => {
  it("is writable, configurable and not enumerable, in each realm", () => {
    const first = {};
    for (const global of [first, addHostObject(first, () => ({})).createRealm().global]) {
      const { value: _, ...attributes } = Object.getOwnPropertyDescriptor(global, "$262");
      assert.deepEqual(attributes, { writable: true, enumerable: false, configurable: true });
    }
  });
});
