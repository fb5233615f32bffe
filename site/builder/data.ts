// What the build gives each interactive page, as the constant `DATA`.
import type { Scenario } from "../../runner/core/program.ts";
import type { ExpectedFailure } from "../../runner/core/verdict.ts";

export type TryData = { inputs: string[]; worker: string };

export type SuiteData = {
  /** `head` and `text` are indices into `texts`. */
  scenarios: (Omit<Scenario, "head" | "text"> & { head: number; text: number })[];
  texts: string[];
  /** By file. */
  descriptions: Record<string, string>;
  harness: string;
  expectedFailures: ExpectedFailure[];
  polyfill: string;
};
