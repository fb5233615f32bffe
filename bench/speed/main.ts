import fs from "node:fs";
import os from "node:os";
import { contenders, ours } from "./contenders.ts";
import { engines } from "./platforms.ts";
import { groupsOn, measure, peersOn, peersShown, type Group, type Row } from "./measure.ts";
import { overhead } from "./overhead.ts";
import { overheadCell, weightTable, type Overheads } from "./summary.ts";
import { describe, fullTable, spread } from "./table.ts";
import { weights } from "./weight.ts";
import { locate } from "../../runner/engines.ts";
import { versionOfCommand } from "../../runner/version.ts";
import { buildPackage } from "../../scripts/lib/build-package.ts";
import { main } from "../../scripts/lib/cli.ts";
import { formatted, table } from "../../scripts/lib/markdown.ts";
import { inProject, versionOf } from "../../scripts/lib/project.ts";
import { UserError } from "../../scripts/lib/user-error.ts";

const known = Object.keys(engines);

const help = `
Usage: npm run bench -- [options]

Times the methods beside the idioms and libraries that they replace, and prints a table for each engine.
In a peer's column, "2× slower" means that we take twice its time, and "as fast" that the difference is noise.
On a -builtin engine the methods are the engine's own, and elsewhere they are the polyfill's.

  --engine NAME  Run on this engine; may be repeated. By default, node. One of:
                 ${known.join(", ")}
  --filter TEXT  Run only the rows whose method and input contain this text, as in "isEmpty 5 keys"
  --update-docs  Run on every engine, and write the figures and charts of the README and docs/performance.md.
                 The first time, this also builds an unpatched SpiderMonkey to compare with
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

const setting = (titles: Iterable<string>): string => {
  const peers = Object.keys(contenders).filter((name) => contenders[name]!.module && name !== ours);
  return table(
    ["Setting", "Of this run"],
    [
      ["Machine", `${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`],
      ["Engines", [...titles].join(", ")],
      ["Libraries", peers.map((name) => `${name} ${versionOf(name)}`).join(", ")],
    ],
  );
};

const print = async (text: string): Promise<void> =>
  console.log(await formatted(text, inProject("docs/performance.md")));

await main(help, options, async ({ engine = ["node"], filter = "", "update-docs": updateDocs }) => {
  if (filter && updateDocs) {
    throw new UserError("--update-docs needs a full run, with no --filter.");
  }
  const titles = new Map([...(updateDocs ? known : []), ...engine].map((it) => [it, titleOf(it)]));
  const chosenOn = (name: string): Group[] =>
    groupsOn(name).filter(({ method, works }) =>
      `${method} ${describe(works[0]!)[0]}`.includes(filter),
    );
  for (const name of titles.keys()) {
    if (chosenOn(name).length > 0) continue;
    throw new UserError(`No method and input contain "${filter}" on ${name}. Try --help.`);
  }

  buildPackage();
  const all: Row[] = [];
  const overheads: Overheads = {};
  for (const [name, title] of titles) {
    const peers = updateDocs ? (peersShown[name] ?? []) : peersOn(name);
    const rows = await measure(name, chosenOn(name), peers);
    await print(`${title}\n\n${fullTable(rows)}\n\nAgainst the idiom: ${spread(rows)}.`);
    all.push(...rows);

    const { native } = engines[name]!;
    if (!native || filter) continue;
    overheads[name] = await overhead(native, { mayBuild: updateDocs });
    await print(
      `Instructions to edit properties, against an unpatched build: ${overheadCell(overheads[name])}.`,
    );
  }

  const results = { rows: all, overheads, weights: weights(), setting: setting(titles.values()) };
  await print(`${weightTable(results.weights)}\n\n${results.setting}`);
  if (!updateDocs) return;

  // Imported late, because the charts' libraries load slowly.
  const { docs } = await import("./docs.ts");
  for (const [file, text] of Object.entries(await docs(results))) {
    fs.writeFileSync(inProject(file), text);
    console.log(`Wrote ${file}`);
  }
});
