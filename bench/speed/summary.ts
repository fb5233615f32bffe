// The figures of a full run that the manual shows. Each sentence must be true of any data.
import { uniq } from "es-toolkit";
import { table } from "../../scripts/lib/markdown.ts";
import { ranked, ratio, typical, verdict, worst } from "./ratios.ts";
import { idiom, ours, type Method } from "./contenders.ts";
import { engines } from "./platforms.ts";
import { change, duration, withUnit } from "../format.ts";
import { huge, keyCountOf, smallInputs } from "./inputs.ts";
import type { Row } from "./measure.ts";
import type { Overhead } from "./overhead.ts";
import { describe, named, spread, timeCell } from "./table.ts";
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

/** The times of a repeated `size`. `cases` maps labels to inputs, and `columns` to contenders. */
const times = (
  rows: Row[],
  cases: Record<string, string>,
  columns: Record<string, string>,
): string =>
  table(
    ["Counting", ...Object.keys(columns)],
    Object.entries(cases).map(([label, input]) => [
      label,
      ...Object.values(columns).map((name) => timeCell(repeated(rows, "size", input)[0]!, name)),
    ]),
  );

const againstIdiom = (rows: Row[]): string => {
  const lost = ranked(rows).filter((row) => ratio(row) > 1);
  const total = `of ${ranked(rows).length} cases`;
  return lost.length === 0
    ? `The idiom wins none ${total}.`
    : `The idiom wins ${lost.length} ${total}, on: ${uniq(lost.map(inputOf)).join("; ")}. The worst is ${named(worst(lost))}.`;
};

export const overheadSummary = (loops: Overhead[] | { notRun: string }): string => {
  if ("notRun" in loops) return `The count of instructions was not run, as ${loops.notRun}.`;
  const ratios = loops.map((loop) => loop.ratio).sort((a, b) => a - b);
  return `In ${loops.length} loops that add and delete properties, the patch changes instruction counts by typically ${change(typical(ratios))}, and at worst ${change(worst(ratios))}.`;
};

export const quickjsSummary = (all: Row[]): string => {
  const rows = on(all, "quickjs-builtin");
  const cases = { "5 keys": "5 keys", "200,000 keys": "200,000 keys" };
  const stored = rows.filter((row) => inputOf(row) !== "Proxy");
  return `${times(rows, cases, { "Built-in": ours, "A Map's `size`": "Map", Idiom: idiom })}

- Against a Map's \`size\`, over both methods and all inputs but Proxies, the built-in is ${spread(stored, "Map")}.
- ${againstIdiom(rows)}`;
};

const spidermonkeyCases = {
  "5 keys, one shape": "5 keys",
  "Small objects, 32 shapes": "mixed JSON",
  "200,000 keys": "200,000 keys",
  "Array of 100,000": "array",
  "Typed array of 100,000": "typed array",
  "String of 100,000": "string",
  [`\`${huge}\``]: huge,
  "2,000 elements, with holes": "array with holes",
  "2,000 keys and a Symbol": "2,000 keys and a Symbol",
  Proxy: "Proxy",
};

export const spidermonkeySummary = (all: Row[]): string => {
  const rows = on(all, "spidermonkey-builtin");
  const today = (input: string): string =>
    timeCell(repeated(on(all, "firefox"), "size", input)[0]!, idiom);
  return `${times(rows, spidermonkeyCases, { "Built-in": ours, Idiom: idiom })}

- ${againstIdiom(rows)}
- In today's Firefox, the idiom takes ${today("5 keys")}, ${today("mixed JSON")} and ${today("200,000 keys")} for the first three rows.`;
};

const polyfillCells: Record<string, (rows: Row[]) => string> = {
  "Small objects, typical": (rows) => cell(typical, small(rows)),
  "Large objects, typical": (rows) => cell(typical, large(rows)),
  "Large objects, worst": (rows) => cell(worst, large(rows)),
  "Any input, worst": (rows) => cell(worst, rows),
  "Repeated `isEmpty`, 2,000 keys": (rows) =>
    cell(typical, repeated(rows, "isEmpty", "2,000 keys")),
};

export const polyfillSummary = (all: Row[]): string => {
  const cells = Object.entries(polyfillCells).map(([label, text]) => [
    label,
    ...polyfilled.map((name) => text(on(all, name))),
  ]);
  const gaps = ranked(small(on(all, ...polyfilled))).map(
    ({ timings }) => Number(timings[ours]) - Number(timings[idiom]),
  );
  const deleting = on(all, "node").filter(({ work }) => "order" in work);
  const step = (name: string): string =>
    duration(Math.max(...deleting.map(({ timings }) => Number(timings[name]))));
  return `${table(["Against the idiom", ...polyfilled.map((name) => engines[name]!.label)], cells)}

- On small objects, a call takes at most ${duration(Math.max(0, ...gaps))} longer than the idiom.
- On Node, a loop deletes 2,000 keys, testing for emptiness each time. In the worst order tried, a step takes ${step(ours)} with \`isEmpty\`, ${step(idiom)} with the idiom, and ${step("for…in")} with a \`for…in\` that stops at the first key.`;
};

const bytes = (count: number): string => withUnit(count.toLocaleString("en"), "bytes");

const ourBytes = (weights: Weight[]): string => {
  const { browser, node } = weights.find(({ name }) => name === ours)!;
  return `Minified, both functions take ${bytes(browser)} for browsers, and ${bytes(node)} for Node.`;
};

export const weightSummary = (weights: Weight[]): string => {
  const sizes = weights.flatMap(({ name, browser }) =>
    name === ours ? [] : `${name} ${bytes(browser)}`,
  );
  const loads = weights.map(({ name, load }) => `${name} ${duration(load)}`);
  return `- ${ourBytes(weights)} Others, for browsers: ${sizes.join("; ")}.
- Load time on Node: ${loads.join("; ")}.`;
};

const readmeRows = {
  "Built-in, QuickJS": ["quickjs-builtin"],
  "Built-in, SpiderMonkey": ["spidermonkey-builtin"],
  "Polyfill, Node": ["node"],
  "Polyfill, browser engines": polyfilled.filter((name) => name !== "node"),
};

export const readmeSummary = (all: Row[], weights: Weight[]): string => {
  const cells = Object.entries(readmeRows).map(([label, names]) => {
    const rows = on(all, ...names);
    return [label, cell(typical, small(rows)), cell(typical, large(rows)), cell(worst, rows)];
  });
  return `${table(["Version", "Typical small object", "Typical large object", "Worst case"], cells)}

The polyfill has no dependencies. ${ourBytes(weights)}`;
};
