import { UserError } from "../scripts/lib/user-error.ts";
import type { Run } from "./core/run.ts";
import { builtIn, labelOf } from "./core/subject.ts";
import { countOutcomes, wasNotRun, type Verdict } from "./core/verdict.ts";

/** Says whose fault a failure of a built-in or of our polyfill is. */
const comparison = ({ reason, withObjectKeys: again }: Verdict, subject: string): string => {
  if (!again) return "";
  const suspect = subject === builtIn.name ? "the engine's own method" : "the polyfill";
  const culprit =
    subject === builtIn.name
      ? "look for the fault elsewhere in the engine"
      : "the engine is at fault, not the polyfill";
  const endings = {
    passed: `the test passes, so look for the fault in ${suspect}.`,
    // The first reason may quote the exception, beside the call that threw it.
    failed: reason!.includes(again.reason!)
      ? `it fails in the same way, so ${culprit}.`
      : `it fails too, but in another way: ${again.reason}`,
    skipped: `it could not be run: ${again.reason}`,
  };
  return `\n  On methods made from this engine's Object.keys, ${endings[again.outcome]}`;
};

export const printRun = ({ engine, version, subject, tests }: Run): void => {
  const label = labelOf(subject);
  const notRun = tests.filter((it) => it.outcome === "failed" && wasNotRun(it));
  for (const test of tests.filter((it) => it.outcome === "failed" && !wasNotRun(it))) {
    const { file, mode, reason } = test;
    console.log(`FAIL test262/${file} (${mode}, ${engine}, ${label})`);
    console.log(`  ${reason}${comparison(test, subject)}`);
  }
  if (notRun[0]) console.log(`FAIL ${notRun.length} more\n  ${notRun[0].reason}`);

  const { passed, failed, "expected failure": expected, skipped } = countOutcomes(tests);
  const shared = tests.filter(
    ({ outcome, withObjectKeys }) => outcome === "failed" && withObjectKeys?.outcome === "failed",
  ).length;
  const parts = [`${passed} passed`, `${failed} failed`];
  if (shared) parts.push(`${shared} of them on Object.keys too`);
  if (expected) parts.push(`${expected} failed as expected`);
  if (skipped) parts.push(`${skipped} skipped`);
  console.log(`${engine} ${version} (${label}): ${parts.join(", ")}`);

  const reasons = tests.filter(({ outcome }) => outcome === "skipped").map(({ reason }) => reason);
  for (const reason of new Set(reasons)) {
    console.log(`  ${reasons.filter((it) => it === reason).length} skipped: ${reason}`);
  }
};

/** Prints the last line, and returns whether nothing failed. */
export const printTotals = (runs: Run[]): boolean => {
  const all = runs.flatMap(({ tests }) => tests);
  const { passed, failed, "expected failure": expected } = countOutcomes(all);
  if (!passed && !failed && !expected) throw new UserError("No test ran: all were skipped.");
  console.log(`${passed} passed, ${failed} failed`);
  return failed === 0;
};
