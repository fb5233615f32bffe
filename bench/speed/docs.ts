// The files that --update-docs writes.
import { withGenerated } from "../../scripts/lib/markdown.ts";
import { chart } from "./chart.ts";
import { methods } from "./contenders.ts";
import type { Row } from "./measure.ts";
import {
  builtInsTable,
  headlineTable,
  patched,
  polyfillTable,
  timesTable,
  weightTable,
  type Overheads,
} from "./summary.ts";
import type { Weight } from "./weight.ts";

export type Results = {
  rows: Row[];
  overheads: Overheads;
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
  "README.md": await withGenerated("README.md", headlineTable(rows)),
  "docs/performance.md": await withGenerated(
    "docs/performance.md",
    builtInsTable(rows, overheads),
    ...patched.map((engine) => timesTable(rows, engine)),
    polyfillTable(rows),
    weightTable(weights),
    setting,
  ),
  ...Object.fromEntries(
    methods.flatMap((method) => [
      [`docs/performance-${method}.svg`, chart("quickjs-builtin", method, rows)],
      [`docs/performance-node-${method}.svg`, chart("node", method, rows)],
    ]),
  ),
});
