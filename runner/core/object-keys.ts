// Tells a fault in an implementation from one that the engine's Object.keys already has.
import type { Host, Result } from "./host.ts";
import { keyOf } from "./program.ts";
import { loadFailure, setupFor, type Suite } from "./run.ts";
import { failureOf, type Verdict } from "./verdict.ts";

const defining = (method: string, name: string = method): string =>
  `define("${name}", ".length${method === "size" ? "" : " === 0"}");`;

/**
 * A script that makes the methods from Object.keys, or only the one that is renamed. Our polyfill
 * would not do: it keeps a built-in, and takes shortcuts. Only method syntax makes a function that
 * is no constructor, and an ES5 engine does not have it.
 */
export const fromObjectKeys = (renaming?: Suite["renaming"]): string => `
var keys = Object.keys, defineProperty = Object.defineProperty;
function define(name, result) {
  var code = name + "(obj) { return _" + name + "(obj)" + result + "; }", value;
  try {
    value = Function("_" + name, "return { " + code + " };")(keys)[name];
  } catch (error) {
    value = Function("_" + name, "return function " + code)(keys);
  }
  defineProperty(Object, name, { value: value, writable: true, enumerable: false, configurable: true });
}
${renaming ? defining(renaming.method, renaming.name) : defining("isEmpty") + defining("size")}`;

const ranAndFailed = ({ outcome, kind }: Verdict): boolean =>
  outcome === "expected failure" ||
  (outcome === "failed" && kind !== "wrongly listed" && kind !== "not run");

const compared = (verdict: Verdict, again: Result | undefined, whyNotRun: string): Verdict => {
  const failure = again && failureOf(again);
  const reason = again ? failure?.reason : whyNotRun;
  const withObjectKeys: Verdict["withObjectKeys"] =
    reason === undefined
      ? { outcome: "passed" }
      : { outcome: again ? "failed" : "skipped", reason };
  if (failure?.kind === "exception" || verdict.outcome === "failed")
    return { ...verdict, withObjectKeys };
  return {
    ...verdict,
    outcome: "failed",
    kind: "wrongly listed",
    reason: "Is in expected-failures.yml, but a built-in may only fail where Object.keys does",
    withObjectKeys,
  };
};

/**
 * Runs each failed test again, on methods made from the engine's Object.keys, and adds the result
 * to its verdict. A built-in's expected failure becomes a failure unless the test throws there too.
 * A polyfill's is left alone, since it may be a limit of the language.
 */
export const compareWithObjectKeys = async (
  host: Host,
  suite: Suite,
  verdicts: Verdict[],
  timeout: number,
  { polyfill = false }: { polyfill?: boolean } = {},
): Promise<Verdict[]> => {
  const excused = ({ outcome }: Verdict): boolean => polyfill && outcome === "expected failure";
  const failed = new Set(verdicts.filter((it) => ranAndFailed(it) && !excused(it)).map(keyOf));
  if (failed.size === 0) return verdicts;

  const setup = setupFor(suite, fromObjectKeys(suite.renaming));
  const results = new Map<string, Result>();
  const obstacle = await loadFailure(host, suite, setup, timeout);
  if (obstacle === undefined) {
    const scenarios = suite.scenarios.filter((scenario) => failed.has(keyOf(scenario)));
    for await (const result of host({ scenarios, setup, timeout })) {
      results.set(keyOf(result.scenario), result);
    }
  }
  const whyNotRun = obstacle ?? "The test harness stopped early";
  return verdicts.map((it) =>
    failed.has(keyOf(it)) ? compared(it, results.get(keyOf(it)), whyNotRun) : it,
  );
};
