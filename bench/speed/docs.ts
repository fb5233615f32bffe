// The files that --update-docs writes.
import { withGenerated } from "../../scripts/lib/markdown.ts";
import { chart } from "./chart.ts";
import { methods } from "./contenders.ts";
import type { Row } from "./measure.ts";
import {
  polyfillSummary,
  quickjsSummary,
  readmeSummary,
  spidermonkeySummary,
  weightSummary,
} from "./summary.ts";
import type { Weight } from "./weight.ts";

export type Results = {
  rows: Row[];
  /** A sentence for each engine with built-ins. */
  overheads: Record<string, string>;
  weights: Weight[];
  setting: string;
};

/** Each file's new text, by its path. */
export const docs = async ({
  rows,
  overheads,
  weights,
  setting,
}: Results): Promise<Record<string, string>> => ({
  "README.md": await withGenerated("README.md", readmeSummary(rows, weights)),
  "docs/performance.md": await withGenerated(
    "docs/performance.md",
    `${quickjsSummary(rows)}\n- ${overheads["quickjs-builtin"]}`,
    `${spidermonkeySummary(rows)}\n- ${overheads["spidermonkey-builtin"]}`,
    `${polyfillSummary(rows)}\n${weightSummary(weights)}`,
    setting,
  ),
  ...Object.fromEntries(
    methods.flatMap((method) => [
      [`docs/performance-${method}.svg`, chart("quickjs-builtin", method, rows)],
      [`docs/performance-node-${method}.svg`, chart("node", method, rows)],
    ]),
  ),
});
