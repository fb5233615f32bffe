// The programs' records, as the generated parts of the docs.
import { groupBy, partition, uniq } from "es-toolkit";
import { recipes, type EngineName } from "../../native/builder/recipes.ts";
import { table, type Parts } from "../../scripts/lib/markdown.ts";
import type { ReadRecord, Stamp } from "../../scripts/lib/records.ts";
import { change, list, noFigure, sourcesOf, span } from "../format.ts";
import { elapsedRatio } from "./elapsed.ts";
import type { Figures } from "./measure.ts";
import { programs } from "./programs.ts";

type ProgramRecord = Stamp & Figures & { release: string; counterRelease?: string };

/** One program on one engine. It has no record if it was not run. */
export type Result = { name: string; engine: EngineName; record?: ProgramRecord };

export const recordName = ({ name, engine }: Result): string => `programs/${engine}/${name}`;

const resultsIn = (read: ReadRecord): Result[] =>
  Object.keys(programs).flatMap((name) =>
    (Object.keys(recipes) as EngineName[]).map((engine) => ({
      name,
      engine,
      record: read<ProgramRecord>(recordName({ name, engine })),
    })),
  );

const titleOf = ({ name }: Result): string => programs[name]!.title;
const engineOf = ({ engine }: Result): string => recipes[engine].title;
const recordsOf = (results: Result[]) => results.flatMap(({ record }) => record ?? []);
const byProgram = (results: Result[]): Result[][] => Object.values(groupBy(results, titleOf));
/** Those that were picked from complaints, and the others. */
const byChoice = (results: Result[]) => partition(results, (it) => !!programs[it.name]!.counter);

/** The instructions of a version, for each one that the published program takes. */
const ratioOf = ({ instructions }: Figures, version: "after" | "counter" = "after"): number =>
  instructions[version]! / instructions.before;

const librariesTable = (results: Result[]): string =>
  table(
    ["Library", "Engine", "Instructions", "Time (95% interval)", "Bytes", "Later release"],
    results.map(({ record, ...result }) => {
      const names = [titleOf(result), engineOf(result)];
      if (!record) return [...names, noFigure, "", "", ""];
      const { ratio, interval } = elapsedRatio(record.milliseconds!);
      return [
        ...names,
        change(ratioOf(record), 0),
        `${change(ratio, 0)} (${span(interval, 0)})`,
        change(record.bytes!.after / record.bytes!.before, 0),
        change(ratioOf(record, "counter"), 0),
      ];
    }),
  );

const othersTable = (results: Result[]): string =>
  table(
    ["Instructions", ...uniq(results.map(engineOf))],
    byProgram(results).map((all) => [
      titleOf(all[0]!) + (all.some(({ record }) => record?.calls === 0) ? " (no calls)" : ""),
      ...all.map(({ record }) => (record ? change(ratioOf(record)) : noFigure)),
    ]),
  );

export const resultsOf = (results: Result[]): string => {
  const [libraries, others] = byChoice(results);
  const tables = [libraries[0] && librariesTable(libraries), others[0] && othersTable(others)];
  return tables.filter(Boolean).join("\n\n");
};

export const programParts = (read: ReadRecord): Parts => {
  const results = resultsIn(read);
  const [libraries, others] = byChoice(results);
  const onV8 = libraries.filter(({ engine }) => engine === "v8");
  const savings = onV8.map(({ record, ...result }) => {
    if (!record) return [titleOf(result), noFigure, noFigure];
    const counter = `${change(ratioOf(record, "counter"), 0)} (${record.counterRelease})`;
    return [`${titleOf(result)} ${record.release}`, change(ratioOf(record), 0), counter];
  });
  return {
    libraries: librariesTable(libraries),
    "other-programs": othersTable(others),
    "programs-runs": sourcesOf(recordsOf(results)),
    "programs-on-v8": table(["Library", "With built-ins", "Its later release"], savings),
  };
};

const gapsIn = (results: Result[]): string => {
  const missing = results.filter(({ record }) => !record).map(engineOf);
  return missing.length > 0 ? ` (${noFigure} on ${list(missing)})` : "";
};

const libraryHeadline = (results: Result[]): string => {
  const [title, records] = [titleOf(results[0]!), recordsOf(results)];
  const onV8 = results.find(({ engine }) => engine === "v8")!.record;
  if (!onV8) return `${title} on V8: ${noFigure}.`;
  const saving = change(ratioOf(onV8), 0)
    .replace(/^-(.*)/, "$1 fewer")
    .replace(/^\+(.*)/, "$1 more");
  const instructions = span(
    records.map((it) => ratioOf(it)),
    0,
  );
  const time = span(
    records.map((it) => elapsedRatio(it.milliseconds!).ratio),
    0,
  );
  return `${title} runs ${saving} instructions on V8. Over the engines${gapsIn(results)}: ${instructions}, and in time ${time}.`;
};

/** Sentences for the README. */
export const programHeadlines = (read: ReadRecord): string[] => {
  const [libraries, others] = byChoice(resultsIn(read));
  const ratios = recordsOf(others).map((it) => ratioOf(it));
  const rest = ratios.length > 0 ? span(ratios, 1) + gapsIn(others) : noFigure;
  return [
    ...byProgram(libraries).map(libraryHeadline),
    `The instructions of ${byProgram(others).length} other jobs: ${rest}.`,
  ];
};
