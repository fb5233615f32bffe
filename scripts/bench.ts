import fs from "node:fs";
import os from "node:os";
import { contenders, methods, ours } from "./bench/contenders.ts";
import { builtIn, engines } from "./bench/engines.ts";
import { groups, measure, type Row } from "./bench/measure.ts";
import { builtInSummary, polyfillSummary } from "./bench/summary.ts";
import { describe, fullTable, worst } from "./bench/table.ts";
import { weights } from "./bench/weight.ts";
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

Times the methods beside the idioms and libraries that they replace, and prints a table for each engine.
A peer's column shows our time divided by its time, so 1.2× means that we take 20% longer.
On ${builtIn} the methods are the engine's own, and elsewhere they are the polyfill's.

  --engine NAME  Run on this engine; may be repeated. By default, node. One of:
                 ${known.join(", ")}
  --filter TEXT  Run only the rows whose method and input contain this text, as in "isEmpty 5 keys"
  --update-docs  Run on every engine, and write the figures and the charts of docs/performance.md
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
  if (chosen.length === 0)
    throw new UserError(`No method and input contain "${filter}". Try --help.`);

  buildPackage();
  const page = "docs/performance.md";
  const print = async (text: string): Promise<void> =>
    console.log(await formatted(text, inProject(page)));

  const all: Row[] = [];
  for (const [name, title] of titles) {
    const rows: Row[] = [];
    const step = progress(title, chosen.length);
    for (const group of chosen) {
      rows.push(...(await measure(name, group)));
      step();
    }
    await print(`${title}\n\n${fullTable(rows)}\n\n${worst(rows)}`);
    all.push(...rows);
  }

  let programs = "";
  if (titles.has(builtIn) && !filter) {
    // This and the chart are imported only where needed, because ESLint and jsdom load slowly.
    const { wholePrograms } = await import("./bench/whole-programs.ts");
    programs = await wholePrograms();
  }
  const weight = weights();
  await print([programs, weight, setting()].join("\n\n"));
  if (!updateDocs) return;

  await writeGenerated(
    page,
    `${builtInSummary(all)}\n${programs}`,
    `${polyfillSummary(all)}\n- ${weight}`,
    `Engines: ${[...titles.values()].join(", ")}. ${setting()}`,
  );
  const { chart } = await import("./bench/chart.ts");
  for (const method of methods) {
    fs.writeFileSync(inProject(`docs/performance-${method}.svg`), chart(builtIn, method, all));
    fs.writeFileSync(inProject(`docs/performance-node-${method}.svg`), chart("node", method, all));
  }
});
