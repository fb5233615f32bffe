// The engine matrix of docs/conformance.md: what a run records, and the table that is made of it.
import { table, type Parts } from "../scripts/lib/markdown.ts";
import { taken, type ReadRecord } from "../scripts/lib/records.ts";
import { engines } from "./engines.ts";
import type { Run } from "./core/run.ts";
import { labelOf } from "./core/subject.ts";
import { countOutcomes, outcomes, type Outcome } from "./core/verdict.ts";

type MatrixRecord = {
  version: string;
  runs: ({ subject: string } & Record<Outcome, number>)[];
};

export const recordName = (engine: string): string => `matrix/${engine}`;

/** From the runs on one engine. */
export const matrixRecord = (runs: Run[]): MatrixRecord => ({
  version: runs[0]!.version,
  runs: runs.map(({ subject, tests }) => ({ subject, ...countOutcomes(tests) })),
});

const head = [
  "Engine",
  "Version",
  "Under test",
  "Passed",
  "Failed",
  "Expected failures",
  "Skipped",
  "Taken",
];

export const matrixParts = (read: ReadRecord): Parts => {
  const rows = Object.keys(engines).flatMap((engine) => {
    const record = read<MatrixRecord>(recordName(engine));
    if (!record) return [[`\`${engine}\``, "not run", ...head.slice(2).fill("")]];
    return record.runs.map((run) => [
      `\`${engine}\``,
      record.version,
      labelOf(run.subject),
      ...outcomes.map((outcome) => String(run[outcome])),
      taken(record),
    ]);
  });
  return { "engine-matrix": table(head, rows) };
};
