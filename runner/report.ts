import { table } from "../scripts/lib/markdown.ts";
import { UserError } from "../scripts/lib/user-error.ts";
import { engines } from "./engines.ts";
import type { Run } from "./core/run.ts";
import { builtIn, labelOf } from "./core/subject.ts";
import { wasNotRun, type Verdict } from "./core/verdict.ts";

const outcomes = ["passed", "failed", "expected failure", "skipped"] as const;

const counts = (tests: Verdict[]): number[] =>
  outcomes.map((outcome) => tests.filter((test) => test.outcome === outcome).length);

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
    failed:
      again.reason === reason
        ? `it fails in the same way, so ${culprit}.`
        : `it fails too, but in another way: ${again.reason}`,
    skipped: `it could not be run: ${again.reason}`,
  };
  return `\n  On methods made from this engine's Object.keys, ${endings[again.outcome]}`;
};

export const printRun = ({ engine, version, subject, tests }: Run): void => {
  const label = labelOf(subject);
  const notRun = tests.filter(wasNotRun);
  for (const test of tests.filter((it) => it.outcome === "failed" && !wasNotRun(it))) {
    const { file, mode, reason } = test;
    console.log(`FAIL test262/${file} (${mode}, ${engine}, ${label})`);
    console.log(`  ${reason}${comparison(test, subject)}`);
  }
  if (notRun[0]) console.log(`FAIL ${notRun.length} more\n  ${notRun[0].reason}`);

  const [passed, failed, expected, skipped] = counts(tests);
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
  const [passed, failed, expected] = counts(runs.flatMap(({ tests }) => tests));
  if (!passed && !failed && !expected) throw new UserError("No test ran: all were skipped.");
  console.log(`${passed} passed, ${failed} failed`);
  return failed === 0;
};

/** The table in docs/conformance.md. */
export const matrix = (runs: Run[]): string =>
  table(
    ["Engine", "Version", "Under test", "Passed", "Failed", "Expected failures", "Skipped"],
    Object.keys(engines).flatMap((engine) => {
      const rows = runs
        .filter((run) => run.engine === engine)
        .map(({ version, subject, tests }) =>
          [`\`${engine}\``, version, labelOf(subject), ...counts(tests)].map(String),
        );
      return rows.length > 0 ? rows : [[`\`${engine}\``, "not run", "", "", "", "", ""]];
    }),
  );
