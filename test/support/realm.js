// Runs conformance tests in this process, each in a new vm context. It is about fifty times
// quicker than test262-harness.
import { setImmediate } from "node:timers/promises";
import v8 from "node:v8";
import vm from "node:vm";
import { mapValues } from "es-toolkit";
import { addHostObject } from "../../runner/core/host-object.ts";
import { timeForLongTests } from "../../runner/core/skips.ts";
import { readScenarios } from "../../runner/suite.ts";
import { require } from "../../scripts/lib/project.ts";

/** The suite in one mode, less the test that needs document.all. */
export const suite = (await readScenarios())
  .filter(
    ({ mode, module, needs }) => (mode === "sloppy" || module) && !needs.includes("IsHTMLDDA"),
  )
  .map(({ file, module, needs, head, text, fixtures }) => ({
    file,
    fixtures,
    isLong: needs.includes(timeForLongTests),
    code: module ? head + text : new vm.Script(head + text, { filename: file }),
  }));

export const plainTests = suite.filter(({ file }) => file.startsWith("test/built-ins/"));

export const quickTests = suite.filter(({ isLong }) => !isLong);

export const testsOf = (method, tests = suite) =>
  tests.filter(({ file }) => file.includes(`/${method}/`));

const evaluate = async ({ code, fixtures }, context) => {
  if (code instanceof vm.Script) return void code.runInContext(context);
  const module = new vm.SourceTextModule(code, { context });
  const others = mapValues(fixtures, (text) => new vm.SourceTextModule(text, { context }));
  await module.link((specifier) => others[specifier.slice("./".length)] ?? module);
  await module.evaluate();
};

/** A context that has run `setup`, and its $262. */
const createRealm = (setup) => {
  // From Node 20.18, this gives an ordinary global object, whose variables are far quicker to read.
  const context = vm.createContext(vm.constants?.DONT_CONTEXTIFY);
  context.require = require;
  setup.runInContext(context);
  const $262 = Object.assign(addHostObject(vm.runInContext("globalThis", context)), {
    createRealm: () => createRealm(setup).$262,
    evalScript: (source) => vm.runInContext(source, context),
  });
  return { context, $262 };
};

v8.setFlagsFromString("--expose-gc");
const gc = vm.runInNewContext("gc");
// Or else each realm would have a key that no test can hide.
v8.setFlagsFromString("--no-expose-gc");
let realms = 0;

/** Some edits of an object take V8 time for each realm that it has not yet freed. */
const freeOldRealms = async () => {
  if (++realms % 100 > 0) return;
  await setImmediate();
  gc();
};

/**
 * Yields "file: reason" for each test that fails. The prelude is source text, or has a vm.Script's
 * runInContext. An error in it is thrown instead.
 */
export async function* failures(prelude, tests = suite) {
  const setup = typeof prelude === "string" ? new vm.Script(prelude) : prelude;
  for (const test of tests) {
    await freeOldRealms();
    const { context } = createRealm(setup);
    try {
      await evaluate(test, context);
    } catch (error) {
      yield `${test.file}: ${error?.message}`;
    }
  }
}

export const allFailures = async (prelude, tests) => {
  const all = [];
  for await (const failure of failures(prelude, tests)) all.push(failure);
  return all;
};
