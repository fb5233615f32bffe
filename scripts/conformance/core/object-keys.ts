// Tells a fault in an engine's new methods from one that its Object.keys already has.
import type { Host, Result } from "./host.ts";
import { loader } from "./program.ts";
import { loadFailure, type Suite } from "./run.ts";
import { failureOf, passedButListed, wasNotRun, type Verdict } from "./verdict.ts";

const size = "(obj) { return keys(obj).length; }";
const isEmpty = "(obj) { return keys(obj).length === 0; }";

/**
 * Replaces both methods. Our polyfill would not do: it keeps a built-in, and takes shortcuts. Only
 * method syntax makes a function that is no constructor, and an ES5 engine does not have it.
 */
export const fromObjectKeys = `
var keys = Object.keys, methods;
try {
  methods = Function("keys", "return { size${size}, isEmpty${isEmpty} };")(keys);
} catch (error) {
  methods = { size: function size${size}, isEmpty: function isEmpty${isEmpty} };
}
keys(methods).forEach(function (name) {
  var descriptor = { value: methods[name], writable: true, enumerable: false, configurable: true };
  Object.defineProperty(Object, name, descriptor);
});`;

const ranAndFailed = (verdict: Verdict): boolean =>
  verdict.outcome === "expected failure" ||
  (verdict.outcome === "failed" && verdict.reason !== passedButListed && !wasNotRun(verdict));

const keyOf = ({ file, mode }: Pick<Verdict, "file" | "mode">): string => `${file} ${mode}`;

const compared = (verdict: Verdict, again: Result | undefined, whyNotRun: string): Verdict => {
  const reason = again ? failureOf(again) : whyNotRun;
  const withObjectKeys: Verdict["withObjectKeys"] =
    reason === undefined
      ? { outcome: "passed" }
      : { outcome: again ? "failed" : "skipped", reason };
  const threw = reason !== undefined && reason === again?.error;
  if (threw || verdict.outcome === "failed") return { ...verdict, withObjectKeys };
  return {
    ...verdict,
    outcome: "failed",
    reason: "Is in expected-failures.yml, but a built-in may only fail where Object.keys does",
    withObjectKeys,
  };
};

/**
 * Runs each failed test again, on methods made from the engine's Object.keys, and adds the result
 * to its verdict. An expected failure becomes a failure unless the test throws there too.
 */
export const compareWithObjectKeys = async (
  host: Host,
  suite: Suite,
  verdicts: Verdict[],
  timeout: number,
): Promise<Verdict[]> => {
  const failed = new Set(verdicts.filter(ranAndFailed).map(keyOf));
  if (failed.size === 0) return verdicts;

  const setup = loader(fromObjectKeys);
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
