import fs from "node:fs";
import os from "node:os";
import { mapValues, pickBy } from "es-toolkit";
import { chart } from "./bench/chart.ts";
import { contenders, methods, ours, type Method } from "./bench/contenders.ts";
import { inputs, orders } from "./bench/inputs.ts";
import { bundleSize, loadTime, measure, type Row } from "./bench/measure.ts";
import { describe, resultsTable } from "./bench/table.ts";
import type { Work } from "./bench/worker.ts";
import { main } from "./lib/cli.ts";
import { UserError } from "./lib/user-error.ts";
import { formatted, writeGenerated } from "./lib/markdown.ts";
import { progress } from "./lib/progress.ts";
import { inProject, versionOf } from "./lib/project.ts";

const help = `
Usage: npm run bench -- [options]

Times the built package beside the idioms and libraries that it replaces, and prints one table.

  --filter TEXT  Run only the work whose method and input contain this text, as in "isEmpty 5 keys"
  --update-docs  Write the table and the chart of docs/performance.md
`;

const options = { filter: { type: "string" }, "update-docs": { type: "boolean" } } as const;

/** The work of one group shares a worker for each contender. */
const groups: { method: Method; works: Work[] }[] = [
  ...methods.flatMap((method) =>
    Object.keys(inputs).map((input) => ({
      method,
      works: (["first", "repeated"] as const).map((call) => ({ input, call })),
    })),
  ),
  {
    method: "isEmpty",
    works: [2000, 20_000].flatMap((count) =>
      Object.keys(orders).map((order) => ({ order, count })),
    ),
  },
];

const packages = pickBy(contenders, ({ isPackage }) => isPackage === true);

const setting = (): string => {
  const peers = Object.keys(packages).filter((name) => name !== ours);
  return (
    `Node ${process.versions.node} (V8 ${process.versions.v8}) on ${os.type()}, ` +
    `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}.\n` +
    `Libraries: ${peers.map((name) => `${name} ${versionOf(name)}`).join(", ")}.`
  );
};

await main(help, options, async ({ filter = "", "update-docs": updateDocs }) => {
  if (filter && updateDocs)
    throw new UserError("--update-docs needs a full run, with no --filter.");
  const chosen = groups.filter(({ method, works }) =>
    `${method} ${describe(works[0]!)[0]}`.includes(filter),
  );
  if (chosen.length === 0) throw new UserError(`No work is named "${filter}". Try --help.`);

  const rows: Row[] = [];
  const step = progress("bench", chosen.length);
  for (const { method, works } of chosen) {
    rows.push(...(await measure(method, works)));
    step();
  }

  const loadTimes = mapValues(packages, (_, name) => loadTime(name));
  const bundleSizes = mapValues(packages, (_, name) => bundleSize(name));
  const report = `${setting()}\n\n${resultsTable(rows, loadTimes, bundleSizes)}`;
  console.log(await formatted(report, inProject("docs/performance.md")));
  if (updateDocs) {
    await writeGenerated("docs/performance.md", report);
    fs.writeFileSync(inProject("docs/performance.svg"), chart(rows));
  }
});
