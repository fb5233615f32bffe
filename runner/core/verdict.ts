import type { Result } from "./host.ts";
import { endMarker, type Scenario } from "./program.ts";

export type ExpectedFailure = {
  engines: string[];
  /** The major versions that have the fault, if not all. */
  versions?: number[];
  reason: string;
  tests: string[];
};

/** The entries of the list that apply to one version of an engine. */
export const expectedOn = (
  list: ExpectedFailure[],
  engine: string,
  version: string,
): ExpectedFailure[] =>
  list.filter(
    ({ engines, versions }) =>
      engines.includes(engine) && (versions?.includes(parseInt(version)) ?? true),
  );

export const outcomes = ["passed", "failed", "expected failure", "skipped"] as const;

export type Outcome = (typeof outcomes)[number];

export type Verdict = Pick<Scenario, "file" | "mode"> & {
  outcome: Outcome;
  /** Given for every outcome but "passed". */
  reason?: string;
  /** For a failure of a built-in or of our polyfill: how the test ends on Object.keys. */
  withObjectKeys?: { outcome: "passed" | "failed" | "skipped"; reason?: string };
};

export const countOutcomes = (tests: Verdict[]): Record<Outcome, number> => {
  const counts = { passed: 0, failed: 0, "expected failure": 0, skipped: 0 };
  for (const { outcome } of tests) counts[outcome]++;
  return counts;
};

export const passedButListed = "Passed, but is in expected-failures.yml";

const notRunPrefix = "Not run:";

/** A test that the run stopped before. It is skipped if Stop or other failures are the cause. */
export const notRun = (
  { file, mode }: Scenario,
  outcome: "failed" | "skipped",
  cause: string,
): Verdict => ({
  file,
  mode,
  outcome,
  reason: `${notRunPrefix} ${cause}`,
});

export const wasNotRun = ({ reason = "" }: Verdict): boolean => reason.startsWith(notRunPrefix);

/** Whether a test failed by an exception. The runner's other reasons start with these words. */
export const isException = ({ outcome, reason = "" }: Verdict): boolean =>
  outcome === "failed" && !/^(Did not|Ran to its end|Not run|Passed, but|Is in)/.test(reason);

/** Whether the list names a file: as "name.js" for both methods, or as "size/name.js" for one. */
export const isListed = (tests: string[], file: string): boolean =>
  tests.some((test) => file.endsWith(`/${test}`));

// oxlint-disable-next-line no-control-regex -- A colour code starts with the escape character.
const withoutColours = (text: string): string => text.replace(/\x1b\[[\d;]*m/g, "");

const reachedEnd = ({ output }: Result): boolean => output.split(/\r?\n/).includes(endMarker);

/**
 * Whether the engine itself failed. Engines check for leaks as they shut down, so that can follow a
 * test that ran to its end. Before the end, a status under 128 is how an engine reports an exception.
 */
export const crashed = (result: Result): boolean => {
  const { ending = 0, timedOut } = result;
  return !timedOut && (typeof ending === "string" || ending >= (reachedEnd(result) ? 1 : 128));
};

const maxQuotedLines = 20;

const describeCrash = (result: Result): string => {
  const { ending, output, stderr = "" } = result;
  const how = typeof ending === "string" ? ending : `exit status ${ending}`;
  const when = reachedEnd(result) ? "Ran to its end, but then" : "Did not run to its end:";
  const said = `${stderr}\n${output.split(endMarker).at(-1)}`.match(/\S.*/g) ?? [];
  return [`${when} the engine stopped with ${how}`, ...said.slice(0, maxQuotedLines)].join("\n  ");
};

/** Whether an exception ended the test, and not a hang, an exit or a crash. */
export const threw = (result: Result): boolean =>
  result.error !== undefined && !result.timedOut && !reachedEnd(result) && !crashed(result);

/** Why a test failed, on any host. Undefined when it passed. */
export const failureOf = (result: Result): string | undefined => {
  if (result.timedOut) return "Did not finish within the time limit";
  if (crashed(result)) return withoutColours(describeCrash(result));
  if (reachedEnd(result)) return undefined;
  const complaint = result.stderr?.trim().split(/\r?\n/)[0];
  return withoutColours(
    result.error ?? `Did not run to its end${complaint ? `: ${complaint}` : ""}`,
  );
};

/** A listed test is expected to throw. If it hangs, ends the engine or passes, it fails. */
export const judge = (result: Result, expected: ExpectedFailure[]): Verdict => {
  const { file, mode } = result.scenario;
  const failure = failureOf(result);
  const entry = expected.find(({ tests }) => isListed(tests, file));
  if (failure === undefined) {
    return entry
      ? { file, mode, outcome: "failed", reason: passedButListed }
      : { file, mode, outcome: "passed" };
  }
  return entry && threw(result)
    ? { file, mode, outcome: "expected failure", reason: entry.reason }
    : { file, mode, outcome: "failed", reason: failure };
};
