import { intersection } from "es-toolkit";
import { locate } from "../../runner/engines.ts";
import { buildPackage } from "../../scripts/lib/build-package.ts";
import { chosen, main } from "../../scripts/lib/cli.ts";
import { writeRecord, type Stamp } from "../../scripts/lib/records.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { caseName, groupsOn, type Group } from "./cases.ts";
import { patched, polyfilled } from "./platforms.ts";
import { takeOverhead, takeSpeed, takeWeight } from "./measurements.ts";

const known = [...polyfilled, ...patched];
/** What can be measured, and on which engines. */
const measuredOn: Record<string, string[]> = { speed: known, overhead: patched, weight: ["node"] };
const measures = Object.keys(measuredOn);
const leastRuns = 3;

const help = `
Usage: npm run bench -- [options]

Times the methods beside the idioms and libraries that they replace, and prints a table for each engine.
In a peer's column, "2× slower" means that we take twice its time, and "as fast" that the difference is noise.
On a -builtin engine the methods are the engine's own, and elsewhere they are the polyfill's.

  --engine NAME   Run on this engine; may be repeated. By default node, or with --update-docs all. One of:
                  ${known.join(", ")}
  --filter TEXT   Time only the rows whose method and input contain this text, as in "isEmpty 5 keys"
  --runs N        Take the median of this many runs. By default, ${leastRuns}
  --measure WHAT  Measure only this; may be repeated. One of:
                    speed     The times of calls and of loops
                    overhead  On a -builtin engine, the instructions that the patch adds to editing properties.
                              Only if you name this is an unpatched engine built, where that takes over a minute
                    weight    On node, the size and the load time of the package and of its peers
  --update-docs   Replace the files in records/ of what was measured, and render the pages
`;

const options = {
  engine: { type: "string", multiple: true },
  filter: { type: "string" },
  runs: { type: "string" },
  measure: { type: "string", multiple: true },
  "update-docs": { type: "boolean" },
} as const;

const groupsWith = (engine: string, filter: string): Group[] =>
  groupsOn(engine).filter(({ method, works }) =>
    works.some((work) => caseName(method, work).includes(filter)),
  );

await main(help, options, async (flags) => {
  const { filter = "", "update-docs": forDocs = false } = flags;
  const named = chosen("--engine", known, flags.engine ?? (forDocs ? known : ["node"]));
  const wanted = chosen("--measure", measures, flags.measure ?? (filter ? ["speed"] : measures));
  const runs = Number(flags.runs ?? leastRuns);
  const fewest = forDocs ? leastRuns : 1;
  if (!Number.isInteger(runs) || runs < fewest) {
    throw new UserError(`--runs needs a whole number, and here at least ${fewest}.`);
  }
  if (filter && forDocs) throw new UserError("A record holds every row: leave out --filter.");

  const enginesFor = (measure: string): string[] =>
    wanted.includes(measure) ? intersection(measuredOn[measure]!, named) : [];
  for (const measure of flags.measure ?? []) {
    if (enginesFor(measure).length > 0) continue;
    const able = measuredOn[measure]!.join(", ");
    throw new UserError(`--measure ${measure} needs one of these as --engine: ${able}.`);
  }
  for (const engine of enginesFor("speed")) {
    if (groupsWith(engine, filter).length > 0) continue;
    throw new UserError(`No method and input contain "${filter}" on ${engine}. Try --help.`);
  }
  // A missing engine is reported now, and not after the others have run.
  for (const engine of measures.flatMap(enginesFor)) locate(engine);

  buildPackage();
  const keep = async (name: string, record: Stamp | null): Promise<void> => {
    if (!forDocs || !record) return;
    await writeRecord(name, record);
    // Imported late, because the chart's libraries load slowly.
    const { render } = await import("../render/render.ts");
    await render();
  };
  for (const engine of enginesFor("speed")) {
    await keep(
      `speed/${engine}`,
      await takeSpeed(engine, groupsWith(engine, filter), { runs, forDocs }),
    );
  }
  if (enginesFor("weight").length > 0) await keep("weight", await takeWeight(runs));
  for (const engine of enginesFor("overhead")) {
    await keep(`overhead/${engine}`, await takeOverhead(engine, flags.measure !== undefined));
  }
});
