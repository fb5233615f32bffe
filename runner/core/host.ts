import type { Scenario } from "./program.ts";

/** What a host saw. It does not say whether the test passed: verdict.ts does. */
export type Result = {
  scenario: Scenario;
  /** What the test printed. */
  output: string;
  /** The exception that ended it, if one did. */
  error?: string;
  /** It may explain a crash, or hold an exception in a form that the host does not know. */
  stderr?: string;
  /** How the engine's process ended: its exit status, or else a signal such as "SIGSEGV". */
  ending?: number | string;
  timedOut?: boolean;
};

export type Job = {
  scenarios: Scenario[];
  /** Code to run between a test's includes and the test. */
  setup: string;
  /** Milliseconds for one test. */
  timeout: number;
};

/** A way to run tests on an engine, each in a fresh realm. It cleans up if the caller stops early. */
export type Host = (job: Job) => AsyncIterable<Result>;

/** Makes a host from an engine's executable, its arguments, and the folder of harness includes. */
export type Launcher = (command: string, args: string[], includes: string) => Host;
