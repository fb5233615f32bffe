// The tables of a full run that the manual shows.
import { isEqual } from "es-toolkit";
import { table } from "../../scripts/lib/markdown.ts";
import { change, duration } from "../format.ts";
import { idiom, ours, type Method } from "./contenders.ts";
import { huge, keyCountOf, smallInputs } from "./inputs.ts";
import type { Row } from "./measure.ts";
import type { Overhead } from "./overhead.ts";
import { engines } from "./platforms.ts";
import { ranked, ratio, typical, verdict, worst } from "./ratios.ts";
import { describe, named, timeCell } from "./table.ts";
import type { Weight } from "./weight.ts";

const inputOf = ({ work }: Row): string => describe(work)[0];
const on = (rows: Row[], ...names: string[]): Row[] =>
  rows.filter(({ engine }) => names.includes(engine));
const small = (rows: Row[]): Row[] => rows.filter((row) => smallInputs.includes(inputOf(row)));
const large = (rows: Row[]): Row[] => rows.filter((row) => keyCountOf(inputOf(row)) >= 2000);
const repeated = (rows: Row[], method: Method, input: string): Row[] =>
  rows.filter((row) => row.method === method && `${describe(row.work)}` === `${input},repeated`);

const cell = (pick: (rows: Row[]) => Row, rows: Row[]): string =>
  ranked(rows).length > 0 ? verdict(pick(ranked(rows))) : "not compared";

const polyfilled = Object.keys(engines).filter((name) => !engines[name]!.native);
export const patched = Object.keys(engines).filter((name) => engines[name]!.native);

const cases = {
  "5 keys, one shape": "5 keys",
  "Small objects, 32 shapes": "mixed JSON",
  "200,000 keys": "200,000 keys",
  "Array of 100,000": "packed array",
  "Typed array of 100,000": "typed array",
  "String of 100,000": "string",
  [`\`${huge}\``]: huge,
  "2,000 elements, with holes": "array with holes",
  Proxy: "Proxy",
};

/** The times of repeated calls on a patched engine. */
export const timesTable = (all: Row[], engine: string): string => {
  const { today } = engines[engine]!;
  const columns: [title: string, engine: string, method: Method, contender: string][] = [
    ["`size`", engine, "size", ours],
    ["`isEmpty`", engine, "isEmpty", ours],
    ["Idiom", engine, "size", idiom],
    today
      ? [`Idiom in ${engines[today]!.label}`, today, "size", idiom]
      : ["A Map's `size`", engine, "size", "Map"],
  ];
  return table(
    ["Input", ...columns.map(([title]) => title)],
    Object.entries(cases).map(([label, input]) => [
      label,
      ...columns.map(([, where, method, contender]) => {
        const [row] = repeated(on(all, where), method, input);
        return row ? timeCell(row, contender) : "not run";
      }),
    ]),
  );
};

export type Overheads = Record<string, Overhead[] | { notRun: string }>;

export const overheadCell = (loops: Overheads[string]): string => {
  if ("notRun" in loops) return `not run: ${loops.notRun}`;
  const ratios = loops.map((loop) => loop.ratio).sort((a, b) => a - b);
  return `${change(typical(ratios))} typical, ${change(worst(ratios))} at worst`;
};

export const builtInsTable = (all: Row[], overheads: Overheads): string =>
  table(
    ["Engine", "Cases that the idiom wins", "Worst case", "Instructions to edit properties"],
    patched.map((engine) => {
      const rows = ranked(on(all, engine));
      const lost = `${rows.filter((row) => ratio(row) > 1).length} of ${rows.length}`;
      return [engines[engine]!.label, lost, named(worst(rows)), overheadCell(overheads[engine]!)];
    }),
  );

const polyfillCells: Record<string, (rows: Row[]) => string> = {
  "Small objects, typical": (rows) => cell(typical, small(rows)),
  "Small objects, most time added": (rows) => {
    const added = ranked(small(rows)).map(({ timings }) => +timings[ours]! - +timings[idiom]!);
    return duration(Math.max(0, ...added));
  },
  "Large objects, typical": (rows) => cell(typical, large(rows)),
  "Large objects, worst": (rows) => cell(worst, large(rows)),
  "Any input, worst": (rows) => cell(worst, rows),
  "Repeated `isEmpty`, 2,000 keys": (rows) =>
    cell(typical, repeated(rows, "isEmpty", "2,000 keys")),
  "Deleting 2,000 keys, worst order": (rows) =>
    verdict(worst(rows.filter(({ work }) => "order" in work).sort((a, b) => ratio(a) - ratio(b)))),
};

export const polyfillTable = (all: Row[]): string =>
  table(
    ["Against the idiom", ...polyfilled.map((name) => engines[name]!.label)],
    Object.entries(polyfillCells).map(([label, text]) => [
      label,
      ...polyfilled.map((name) => text(on(all, name))),
    ]),
  );

export const weightTable = (weights: Weight[]): string =>
  table(
    ["Both functions", "Bytes for browsers", "Bytes for Node", "Load time on Node"],
    weights.map(({ name, browser, node, load }) => [
      name,
      ...[browser, node].map((bytes) => bytes.toLocaleString("en")),
      duration(load),
    ]),
  );

/** A built-in's rows, with the idiom's times from another engine. */
const againstIdiomOf = (rows: Row[], others: Row[]): Row[] =>
  rows.flatMap((row) => {
    const other = others.find(
      ({ method, work }) => method === row.method && isEqual(work, row.work),
    );
    return other ? { ...row, timings: { ...row.timings, [idiom]: other.timings[idiom]! } } : [];
  });

export const headlineTable = (all: Row[]): string => {
  const versions = new Map<string, Row[]>();
  for (const engine of patched) {
    const { label, today } = engines[engine]!;
    versions.set(`Built-in, ${label}`, on(all, engine));
    if (!today) continue;
    const rows = againstIdiomOf(on(all, engine), on(all, today));
    versions.set(`The same, against today's ${engines[today]!.label}`, rows);
  }
  versions.set("Polyfill, Node", on(all, "node"));
  versions.set("Polyfill, browser engines", on(all, ...polyfilled.filter((it) => it !== "node")));
  return table(
    ["Version", "Typical small object", "Typical large object", "Worst case"],
    [...versions].map(([label, rows]) => [
      label,
      cell(typical, small(rows)),
      cell(typical, large(rows)),
      cell(worst, rows),
    ]),
  );
};
