import type { Result } from "./host.ts";
import { endMarker, type Scenario } from "./program.ts";

export type ExpectedFailure = { engines: string[]; reason: string; tests: string[] };

export type Verdict = Pick<Scenario, "file" | "mode"> & {
  outcome: "passed" | "failed" | "expected failure" | "skipped";
  /** Given for every outcome but "passed". */
  reason?: string;
  /** For a failure of an engine's own methods: how the test ends with Object.keys in their place. */
  withObjectKeys?: { outcome: "passed" | "failed" | "skipped"; reason?: string };
};

export const passedButListed = "Passed, but is in expected-failures.yml";

const notRunPrefix = "Not run:";

/** A test counts as failed if the run stopped before it. */
export const notRun = ({ file, mode }: Scenario, cause: string): Verdict => ({
  file,
  mode,
  outcome: "failed",
  reason: `${notRunPrefix} ${cause}`,
});

export const wasNotRun = ({ reason = "" }: Verdict): boolean => reason.startsWith(notRunPrefix);

/** Whether the list names a file: as "name.js" for both methods, or as "size/name.js" for one. */
export const isListed = (tests: string[], file: string): boolean =>
  tests.some((test) => file.endsWith(`/${test}`));

/** Why a test failed, on any host. Undefined when it passed. */
export const failureOf = ({ output, error, stderr, timedOut }: Result): string | undefined => {
  if (timedOut) return "Did not finish within the time limit";
  if (output.split(/\r?\n/).includes(endMarker)) return undefined;
  const complaint = stderr?.trim().split(/\r?\n/)[0];
  return error ?? `Did not run to its end${complaint ? `: ${complaint}` : ""}`;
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
  return entry && failure === result.error
    ? { file, mode, outcome: "expected failure", reason: entry.reason }
    : { file, mode, outcome: "failed", reason: failure };
};
