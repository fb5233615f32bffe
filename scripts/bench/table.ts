import { table } from "../lib/markdown.ts";
import { contenders, idiom, ours, type Method } from "./contenders.ts";
import { engines } from "./engines.ts";
import type { Row } from "./measure.ts";
import type { Work } from "./race.ts";
import { bundleSize, loadTime } from "./weight.ts";

const rounded = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 2 });

const duration = (nanoseconds: number): string => {
  const power = Math.min(2, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${rounded(nanoseconds / 1000 ** power)} ${["ns", "µs", "ms"][power]}`;
};

/** A ratio as "1.2×", or from a tenth down as "1/2,000". */
export const multiple = (ratio: number): string =>
  ratio > 0.1 ? `${rounded(ratio)}×` : `1/${rounded(1 / ratio)}`;

export const describe = (work: Work): [input: string, call: string] =>
  "input" in work
    ? [work.input, work.call]
    : [`deleting ${work.count.toLocaleString("en")}`, work.order];

/** Our time over a peer's. NaN if either has none. */
export const ratio = ({ timings }: Row, peer: string = idiom): number =>
  Number(timings[ours]) / Number(timings[peer]);

const cell = (row: Row, name: string): string => {
  const timing = row.timings[name] ?? "not run";
  if (typeof timing === "string") return timing;
  return name === ours ? duration(timing) : multiple(ratio(row, name));
};

/** Everything that was timed on one engine. */
export const fullTable = (rows: Row[]): string =>
  table(
    ["Method", "Input", "Call", ...Object.keys(contenders)],
    rows.map((row) => [
      row.method,
      ...describe(row.work),
      ...Object.keys(contenders).map((name) => cell(row, name)),
    ]),
  );

/** The case in which we do worst against the idiom. */
export const worst = (rows: Row[]): string => {
  const [row] = rows.filter((it) => ratio(it) > 0).sort((a, b) => ratio(b) - ratio(a));
  if (!row) return "The idiom was not run.";
  const lost = duration(Math.max(0, Number(row.timings[ours]) - Number(row.timings[idiom])));
  const [input, call] = describe(row.work);
  return `At worst ${multiple(ratio(row))} the idiom, or ${lost} more: \`${row.method}\`, ${input}, ${call}.`;
};

/** The cases that a user would decide by. */
const decisive: [Method, input: string, call: string, peer: string][] = [
  ["size", "mixed JSON", "repeated", idiom],
  ["size", "100 keys", "repeated", idiom],
  ["size", "2,000 keys", "repeated", idiom],
  ["isEmpty", "mixed JSON", "repeated", idiom],
  ["isEmpty", "2,000 keys", "first", idiom],
  ["isEmpty", "2,000 keys", "repeated", idiom],
  ["isEmpty", "deleting 2,000", "outwards", idiom],
  ["isEmpty", "typed array", "repeated", idiom],
  ["isEmpty", "mixed JSON", "repeated", "lodash"],
  ["isEmpty", "100 keys", "repeated", "for…in"],
  ["isEmpty", "array", "repeated", "lodash"],
  ["size", "2,000 keys", "repeated", "Map"],
];

export const shortTable = (rows: Row[]): string =>
  table(
    ["Case", "Against", ...Object.values(engines).map(({ label }) => label)],
    decisive.map(([method, input, call, peer]) => [
      `\`${method}\`, ${input}, ${call}`,
      peer,
      ...rows
        .filter((row) => row.method === method && describe(row.work).join() === `${input},${call}`)
        .map((row) => cell(row, peer)),
    ]),
  );

/** What each package costs before its first call. */
export const weights = (): string => {
  const costs = Object.entries(contenders).flatMap(([name, { module }]) =>
    module
      ? `${name} ${duration(loadTime(module))} and ${bundleSize(module).toLocaleString("en")} B`
      : [],
  );
  return `Load time on Node, and bundle size: ${costs.join("; ")}.`;
};
