import type { Run } from "../../scripts/conformance/core/run.ts";
import type { ExpectedFailure, Verdict } from "../../scripts/conformance/core/verdict.ts";
import { create } from "../lib/dom.ts";
import { knownBug } from "./engine.ts";

const headings: Record<Verdict["outcome"], string> = {
  passed: "Passed",
  failed: "Failed",
  "expected failure": "Expected failures",
  skipped: "Skipped",
};

/** A test's reason, which opens to show its source. */
const entry = ({ file, mode, reason = "" }: Verdict, source: string, note: string): HTMLElement => {
  const name = create("code", file.replace("test/built-ins/", ""));
  const why = create("small", reason.length > 500 ? `${reason.slice(0, 500)}…` : reason);
  const text = Object.assign(create("pre", create("code", source)), { tabIndex: 0 });
  return create("details", create("summary", name, ` (${mode}) `, why, note), text);
};

const saveLink = (run: Run): HTMLElement =>
  Object.assign(create("a", "Save as JSON"), {
    href: URL.createObjectURL(
      new Blob([`${JSON.stringify([run], null, 2)}\n`], { type: "application/json" }),
    ),
    download: `object-size-${run.engine}.json`,
  });

/** The totals, and then each test that did not pass. `sources` is keyed by file. */
export const resultsOf = (
  run: Run,
  sources: Map<string, string>,
  listed: ExpectedFailure[],
): HTMLElement[] => {
  const totals = Object.assign(create("dl"), { className: "figures" });
  const lists: HTMLElement[] = [];
  for (const [outcome, heading] of Object.entries(headings)) {
    const tests = run.tests.filter((test) => test.outcome === outcome);
    totals.append(create("div", create("dt", heading), create("dd", String(tests.length))));
    if (outcome === "passed" || tests.length === 0) continue;
    const entries = tests.map((test) =>
      entry(test, sources.get(test.file)!, knownBug(run.engine, test.file, listed)),
    );
    lists.push(create("section", create("h2", heading), ...entries));
  }
  const about = create("p", `${run.engine} ${run.version} (${run.subject}). `, saveLink(run));
  return [create("h2", "Totals"), totals, about, ...lists];
};
