// One run of the suite on any host.
import { UserError } from "../../scripts/lib/user-error.ts";
import { probes } from "./features.ts";
import type { Host } from "./host.ts";
import { loader, preludeThrew, type Scenario } from "./program.ts";
import { whySkipped } from "./skips.ts";
import { labelOf, type Subject } from "./subject.ts";
import { failureOf, judge, notRun, type Verdict } from "./verdict.ts";
import { plainWording } from "./wording.ts";

export type Suite = {
  scenarios: Scenario[];
  /** The includes that every test gets. */
  harness: string;
  /** Where the tests are those of one method, under another name. */
  renaming?: { method: string; name: string };
};

/** What --json writes a list of. */
export type Run = { engine: string; version: string; subject: string; tests: Verdict[] };

/** Milliseconds for one test. */
export const defaultTimeout = 20_000;

/** After this many tests in a row have run out of time, the run stops. */
const maxTimeoutsInARow = 6;

export const methodsOf = ({ renaming }: Suite): string[] =>
  renaming ? [renaming.name] : ["size", "isEmpty"];

/** What runs between a test's includes and the test. */
export const setupFor = (suite: Suite, prelude?: string): string =>
  plainWording(methodsOf(suite)) + (prelude === undefined ? "" : loader(prelude));

/** A test that is not part of the suite. */
const adHoc = (name: string, code: string, { harness }: Suite): Scenario => {
  const module = name === "module";
  const flags = module ? "module, onlyStrict" : "noStrict";
  return {
    file: `test/${name}.js`,
    mode: module ? "strict" : "sloppy",
    module,
    needs: [name],
    head: harness,
    fixtures: {},
    text: `/*---\ndescription: ${name}\nflags: [${flags}]\n---*/\n${code}\n`,
  };
};

/** Asks the engine itself which features it lacks, so that any version gets the right skips. */
export const missingFeatures = async (
  host: Host,
  suite: Suite,
  timeout: number = defaultTimeout,
): Promise<string[]> => {
  const needed = Object.entries(probes).filter(([name]) =>
    suite.scenarios.some(({ needs }) => needs.includes(name)),
  );
  // Two controls expose an engine that does not start, or that passes everything.
  const scenarios = [["passes", ""] as const, ["fails", "assert(false);"] as const, ...needed].map(
    ([name, code]) => adHoc(name, code, suite),
  );
  const missing = new Set(scenarios.flatMap(({ needs }) => needs));
  for await (const result of host({ scenarios, setup: "", timeout })) {
    const name = result.scenario.needs[0]!;
    const failure = failureOf(result);
    if (failure !== undefined && (name === "passes" || result.timedOut)) {
      throw new UserError(`The engine cannot run an empty test: ${failure.reason}`);
    }
    // A feature that crashes the engine must fail its tests, not have them skipped.
    if (failure === undefined || (name in probes && failure.kind === "crash")) missing.delete(name);
  }
  if (missing.has("passes") || !missing.delete("fails")) {
    throw new UserError("The engine does not tell a passing test from a failing one.");
  }
  return [...missing];
};

/** Why an empty test fails after this setup. Undefined when it passes. */
export const loadFailure = async (
  host: Host,
  suite: Suite,
  setup: string,
  timeout: number,
): Promise<string | undefined> => {
  let failure: string | undefined;
  for await (const result of host({ scenarios: [adHoc("loads", "", suite)], setup, timeout })) {
    failure = failureOf(result)?.reason;
  }
  return failure;
};

/** Yields one verdict for each scenario. */
export async function* runSuite(
  host: Host,
  suite: Suite,
  missing: string[],
  { name, prelude, expected = [], advice }: Subject,
  timeout: number = defaultTimeout,
): AsyncIterable<Verdict> {
  const setup = setupFor(suite, prelude);
  const failure = await loadFailure(host, suite, setup, timeout);
  if (failure !== undefined) {
    const thrown = failure.split(preludeThrew)[1];
    const message = `${labelOf(name)} does not load: ${thrown ?? failure}`;
    throw new UserError(thrown && advice ? `${message}\n${advice}` : message);
  }

  const pending = new Set<Scenario>();
  for (const scenario of suite.scenarios) {
    const { file, mode, needs } = scenario;
    const lacks = needs.find((feature) => missing.includes(feature));
    if (lacks) yield { file, mode, outcome: "skipped", reason: whySkipped(lacks) };
    else pending.add(scenario);
  }
  if (pending.size === 0) return;

  let hangs = 0;
  for await (const result of host({ scenarios: [...pending], setup, timeout })) {
    pending.delete(result.scenario);
    yield judge(result, expected);
    hangs = result.timedOut ? hangs + 1 : 0;
    if (hangs === maxTimeoutsInARow) break;
  }
  for (const scenario of pending) {
    // The timeouts have failed the run. Nothing else would, if the harness stopped by itself.
    yield hangs === maxTimeoutsInARow
      ? notRun(scenario, "skipped", `${maxTimeoutsInARow} tests in a row timed out`)
      : notRun(scenario, "failed", "the test harness stopped early");
  }
}

/** A run, with its tests in the suite's order. */
export const finishedRun = (
  engine: string,
  version: string,
  subject: string,
  tests: Verdict[],
): Run => ({
  engine,
  version,
  subject,
  tests: [...tests].sort((a, b) => (a.file + a.mode).localeCompare(b.file + b.mode, "en")),
});
