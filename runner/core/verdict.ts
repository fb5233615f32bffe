import type { Result } from "./host.ts";
import { endMarker, type Scenario } from "./program.ts";

export type ExpectedFailure = {
  engines: string[];
  /** The first version that is known to have the fault, and the first that is known not to. */
  since?: string;
  fixedIn?: string;
  reason: string;
  tests: string[];
};

const isBefore = (a: string, b: string): boolean => a.localeCompare(b, "en", { numeric: true }) < 0;

/** The entries of the list that apply to one version of an engine. "unknown" counts as the latest. */
export const expectedOn = (
  list: ExpectedFailure[],
  engine: string,
  version: string,
): ExpectedFailure[] =>
  list.filter(
    ({ engines, since = "0", fixedIn }) =>
      engines.includes(engine) &&
      !isBefore(version, since) &&
      (!fixedIn || isBefore(version, fixedIn)),
  );

export const outcomes = ["passed", "failed", "expected failure", "skipped"] as const;

export type Outcome = (typeof outcomes)[number];

/** Why a test did not pass. Programs go by this, and people by the verdict's `reason`. */
export type Kind = "exception" | "timeout" | "crash" | "exit" | "wrongly listed" | "not run";

export type Verdict = Pick<Scenario, "file" | "mode"> & {
  outcome: Outcome;
  /** Given for a failure, and for a test that the run stopped before. */
  kind?: Kind;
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

/** A test that the run stopped before. It is skipped if Stop or other failures are the cause. */
export const notRun = (
  { file, mode }: Scenario,
  outcome: "failed" | "skipped",
  cause: string,
): Verdict => ({
  file,
  mode,
  outcome,
  kind: "not run",
  reason: `Not run: ${cause}`,
});

export const wasNotRun = ({ kind }: Verdict): boolean => kind === "not run";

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
const crashed = (result: Result): boolean => {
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

/** How a test failed, on any host. Undefined when it passed. */
export const failureOf = (result: Result): { kind: Kind; reason: string } | undefined => {
  const { timedOut, error, stderr } = result;
  if (timedOut) return { kind: "timeout", reason: "Did not finish within the time limit" };
  if (crashed(result)) return { kind: "crash", reason: withoutColours(describeCrash(result)) };
  if (reachedEnd(result)) return undefined;
  if (error !== undefined) return { kind: "exception", reason: withoutColours(error) };
  const complaint = withoutColours(stderr?.trim().split(/\r?\n/)[0] ?? "");
  return { kind: "exit", reason: `Did not run to its end${complaint && `: ${complaint}`}` };
};

/** A listed test is expected to throw. If it hangs, ends the engine or passes, it fails. */
export const judge = (result: Result, expected: ExpectedFailure[]): Verdict => {
  const { file, mode } = result.scenario;
  const failure = failureOf(result);
  const entry = expected.find(({ tests }) => isListed(tests, file));
  if (entry && failure?.kind === "exception") {
    return { file, mode, outcome: "expected failure", reason: entry.reason };
  }
  if (failure) return { file, mode, outcome: "failed", ...failure };
  if (!entry) return { file, mode, outcome: "passed" };
  const reason = "Passed, but is in expected-failures.yml";
  return { file, mode, outcome: "failed", kind: "wrongly listed", reason };
};
