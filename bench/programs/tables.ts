// The programs' records, as the generated parts of the docs.
import { groupBy, median, partition } from "es-toolkit";
import { recipes, type EngineName } from "../../native/builder/recipes.ts";
import { table, type Parts } from "../../scripts/lib/markdown.ts";
import type { ReadRecord, Stamp } from "../../scripts/lib/records.ts";
import { change, list, noFigure, rounded, sourcesOf, span } from "../format.ts";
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

/** The instructions of a version, for each one that the published program takes. */
const ratioOf = ({ record }: Result, version: "after" | "counter"): number | undefined => {
  const counts = record?.instructions?.[version];
  return counts && median(counts) / median(record!.instructions!.before);
};

/** Whole percents, because the runs of a JIT can differ by tenths of one. */
const percent = (ratio: number | undefined): string =>
  ratio === undefined ? "–" : change(ratio, 0);

const cellsOf = (result: Result): string[] => {
  const { calls, instructions, bytes } = result.record ?? {};
  if (!instructions || !bytes) return [calls === 0 ? "no calls" : noFigure, "–", "–", "–"];
  return [
    rounded(median(instructions.before) / 1e6),
    percent(ratioOf(result, "after")),
    percent(ratioOf(result, "counter")),
    percent(bytes.after / bytes.before),
  ];
};

/** The programs that were run, and made no call on any engine. */
const withoutCalls = (results: Result[]): Result[] =>
  results.filter(
    ({ name, record }) => record && !results.some((it) => it.name === name && it.record?.calls),
  );

const spreadOf = (results: Result[]): string => {
  const spreads = results
    .flatMap(({ record }) => Object.values(record?.instructions ?? {}))
    .filter((counts) => counts && counts.length > 1)
    .map((counts) => (100 * (Math.max(...counts) - Math.min(...counts))) / median(counts));
  if (spreads.length === 0) return "";
  const [typical, worst] = [median(spreads), Math.max(...spreads)].map((it) => it.toFixed(2));
  return `Runs of one script typically differed by ${typical}%, and at most by ${worst}%.`;
};

/** A table of the programs that call the methods, and a sentence about the others. */
export const resultsOf = (results: Result[]): string => {
  const idle = withoutCalls(results);
  const rows = results
    .filter(({ name }) => !idle.some((it) => it.name === name))
    .map((result) => [titleOf(result), engineOf(result), ...cellsOf(result)]);
  const head = [
    "Program",
    "Engine",
    "Million instructions",
    "With built-ins",
    "With counter",
    "Bytes with built-ins",
  ];
  const neverCalled = `${list(idle.map(titleOf))} never called the methods on ${list(idle.map(engineOf))}.`;
  return [rows.length > 0 && table(head, rows), idle.length > 0 && neverCalled, spreadOf(results)]
    .filter(Boolean)
    .join("\n\n");
};

const onV8 = (results: Result[]): Result[] =>
  results.filter(({ name, engine }) => engine === "v8" && programs[name]!.pickedFromComplaint);

export const programParts = (read: ReadRecord): Parts => {
  const results = resultsIn(read);
  const savings = onV8(results).map((result) => {
    const { release, counterRelease } = result.record ?? {};
    if (!release) return [titleOf(result), noFigure, noFigure];
    const counter = `${percent(ratioOf(result, "counter"))} (${counterRelease})`;
    return [`${titleOf(result)} ${release}`, percent(ratioOf(result, "after")), counter];
  });
  return {
    programs: `${resultsOf(results)}\n\n${sourcesOf(results.map(({ record }) => record))}`.trim(),
    "programs-on-v8": table(["Library", "With built-ins", "Its later release"], savings),
  };
};

const rangeOf = (results: Result[]): string => {
  const ratios = results.flatMap((it) => ratioOf(it, "after") ?? []);
  if (ratios.length === 0) return noFigure;
  const missing = results.filter(({ record }) => !record).map(engineOf);
  return span(ratios, 0) + (missing.length > 0 ? ` (${noFigure} on ${list(missing)})` : "");
};

const libraryHeadline = (results: Result[]): string => {
  const [title, ratio] = [titleOf(results[0]!), ratioOf(onV8(results)[0]!, "after")];
  if (!ratio) return `${title} on V8: ${noFigure}.`;
  const saving = `${change(ratio, 0).replace(/^[-+]/, "")} ${ratio > 1 ? "more" : "fewer"}`;
  return `${title} runs ${saving} instructions on V8. Over the engines: ${rangeOf(results)}.`;
};

/** Sentences for the README. */
export const programHeadlines = (read: ReadRecord): string[] => {
  const [libraries, others] = partition(
    resultsIn(read),
    (it) => !!programs[it.name]!.pickedFromComplaint,
  );
  return [
    ...Object.values(groupBy(libraries, titleOf)).map(libraryHeadline),
    `The instructions of other jobs, where they call the methods at all: ${rangeOf(others)}.`,
  ];
};
