import { table } from "../lib/markdown.ts";
import { engines } from "./engines.ts";
import type { Run } from "./core/run.ts";
import type { Verdict } from "./core/verdict.ts";

const outcomes = ["passed", "failed", "expected failure", "skipped"] as const;

const counts = (tests: Verdict[]): number[] =>
  outcomes.map((outcome) => tests.filter((test) => test.outcome === outcome).length);

export const printRun = ({ engine, version, subject, tests }: Run, missing: string[]): void => {
  const notRun: Verdict[] = [];
  for (const test of tests.filter(({ outcome }) => outcome === "failed")) {
    const { file, mode, reason } = test;
    if (reason?.startsWith("Not run:")) notRun.push(test);
    else console.log(`FAIL test262/${file} (${mode}, ${engine}, ${subject})\n  ${reason}`);
  }
  if (notRun[0]) console.log(`FAIL ${notRun.length} more\n  ${notRun[0].reason}`);

  const [passed, failed, expected, skipped] = counts(tests);
  const parts = [`${passed} passed`, `${failed} failed`];
  if (expected) parts.push(`${expected} failed as expected`);
  if (skipped) parts.push(`${skipped} skipped (no ${missing.join(", ")})`);
  console.log(`${engine} ${version} (${subject}): ${parts.join(", ")}`);
};

/** Prints the last line, and returns whether nothing failed. */
export const printTotals = (runs: Run[]): boolean => {
  const [passed, failed] = counts(runs.flatMap(({ tests }) => tests));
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
          [`\`${engine}\``, version, subject, ...counts(tests)].map(String),
        );
      return rows.length > 0 ? rows : [[`\`${engine}\``, "not run", "", "", "", "", ""]];
    }),
  );
