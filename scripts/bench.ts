import fs from "node:fs";
import os from "node:os";
import { chart } from "./bench/chart.ts";
import { contenders, methods, ours } from "./bench/contenders.ts";
import { engines } from "./bench/engines.ts";
import { groups, measure, type Row } from "./bench/measure.ts";
import { describe, fullTable, shortTable, weights, worst } from "./bench/table.ts";
import { locate } from "./conformance/engines.ts";
import { versionOfCommand } from "./conformance/version.ts";
import { buildPackage } from "./lib/build-package.ts";
import { main } from "./lib/cli.ts";
import { formatted, writeGenerated } from "./lib/markdown.ts";
import { progress } from "./lib/progress.ts";
import { inProject, versionOf } from "./lib/project.ts";
import { UserError } from "./lib/user-error.ts";

const known = Object.keys(engines);

const help = `
Usage: npm run bench -- [options]

Times the built package beside the idioms and libraries that it replaces, and prints a table for each
engine. A peer's column is our time over its time, so below 1× we are ahead.

  --engine NAME  Run on this engine; may be repeated. One of: ${known.join(", ")}. By default, node
  --filter TEXT  Run only the work whose method and input contain this text, as in "isEmpty 5 keys"
  --update-docs  Run on every engine, and write the table and the charts of docs/performance.md
`;

const options = {
  engine: { type: "string", multiple: true },
  filter: { type: "string" },
  "update-docs": { type: "boolean" },
} as const;

const titleOf = (engine: string): string => {
  if (!known.includes(engine)) {
    throw new UserError(`The benchmark has no engine "${engine}". Use ${known.join(", ")}.`);
  }
  return `${engines[engine]!.label} ${versionOfCommand(locate(engine))}`;
};

const setting = (): string => {
  const peers = Object.keys(contenders).filter((name) => contenders[name]!.module && name !== ours);
  return (
    `On ${os.type()}, with ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}. ` +
    `Libraries: ${peers.map((name) => `${name} ${versionOf(name)}`).join(", ")}.`
  );
};

await main(help, options, async ({ engine = ["node"], filter = "", "update-docs": updateDocs }) => {
  if (filter && updateDocs) {
    throw new UserError("--update-docs needs a full run, with no --filter.");
  }
  const titles = new Map([...(updateDocs ? known : []), ...engine].map((it) => [it, titleOf(it)]));
  const chosen = groups.filter(({ method, works }) =>
    `${method} ${describe(works[0]!)[0]}`.includes(filter),
  );
  if (chosen.length === 0) throw new UserError(`No work is named "${filter}". Try --help.`);

  buildPackage();
  const all: Row[] = [];
  const summary: string[] = [];
  for (const [name, title] of titles) {
    const rows: Row[] = [];
    const step = progress(title, chosen.length);
    for (const group of chosen) {
      rows.push(...(await measure(name, group)));
      step();
    }
    const report = `${title}\n\n${fullTable(rows)}\n\n${worst(rows)}`;
    console.log(await formatted(report, inProject("docs/performance.md")));
    all.push(...rows);
    summary.push(`- ${title}. ${worst(rows)}`);
  }

  const notes = `${weights()}\n\n${setting()}`;
  console.log(notes);
  if (!updateDocs) return;
  await writeGenerated(
    "docs/performance.md",
    [shortTable(all), summary.join("\n"), notes].join("\n\n"),
  );
  for (const method of methods) {
    fs.writeFileSync(inProject(`docs/performance-${method}.svg`), chart(method, all));
  }
});
