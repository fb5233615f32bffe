// Our times against a peer's, and against our own at another size.
import { median, sortBy } from "es-toolkit";
import { rounded, steady } from "../format.ts";
import { isOneCall } from "./cases.ts";
import { idiom, ours, type Method } from "./contenders.ts";
import { resolution, type Runs } from "./timings.ts";
import type { Work } from "./race.ts";

export type Row = { method: Method; work: Work; timings: Record<string, Runs> };

/** A contender's time in each run. Empty if it has none. */
export const runsOf = ({ timings }: Row, name: string = ours): number[] => {
  const runs = timings[name];
  return Array.isArray(runs) ? runs : [];
};

const quotients = (above: number[], below: number[]): number[] =>
  below.length > 0 ? above.map((time, run) => time / below[run]!) : [];

/** Times whose ratio is less than this count as equal. */
const leastRatio = 1.1;

/** Our time over a peer's. It is 1 unless the same side wins every run, and NaN without a time. */
export const ratio = (row: Row, peer: string = idiom): number => {
  const [a, b] = [runsOf(row), runsOf(row, peer)];
  const ratios = quotients(a, b);
  if (ratios.length === 0) return NaN;
  const middle = median(ratios);
  const holds = ratios.every((it) => it > 1) || ratios.every((it) => it < 1);
  const shows =
    Math.max(middle, 1 / middle) >= leastRatio && Math.abs(median(a) - median(b)) >= resolution;
  return holds && shows ? middle : 1;
};

/** Such as "2.5×". One digit is too few for "2×", and in place of "1×" this gives the runs' range. */
export const times = (ratios: number[]): string =>
  steady(ratios) === 1
    ? `${[...new Set([Math.min(...ratios), Math.max(...ratios)].map(rounded))].join("–")}×`
    : `${rounded(steady(ratios) === 2 ? median(ratios) : steady(ratios))}×`;

/** Such as "as fast", "1.4× slower" or "20× faster". */
export const verdict = (row: Row, peer: string = idiom): string => {
  if (ratio(row, peer) === 1) return "as fast";
  const [a, b] = [runsOf(row), runsOf(row, peer)];
  // The shorter time is then only an upper bound.
  const over = [a, b].some((runs) => median(runs) === resolution) ? "over " : "";
  return ratio(row, peer) > 1
    ? `${over}${times(quotients(a, b))} slower`
    : `${over}${times(quotients(b, a))} faster`;
};

/** Rounding can put two ratios in another order, and the worst must be the worst that is shown. */
const asShown = (row: Row): number => {
  const sign = Math.sign(ratio(row) - 1);
  const shown = steady(quotients(runsOf(row), runsOf(row, idiom)).map((it) => it ** sign));
  return shown > 2 ? shown ** sign : ratio(row);
};

/** The rows that time a call alone, both ours and the idiom's, from our best to our worst. */
export const ranked = (rows: Row[]): Row[] =>
  sortBy(
    rows.filter((row) => isOneCall(row.work) && ratio(row) > 0),
    [asShown, (row) => ratio(row)],
  );

/** The middle item of a list that runs from best to worst. Of two, the worse. */
export const typical = <T>(items: T[]): T => items[Math.floor(items.length / 2)]!;

export const worst = <T>(items: T[]): T => items.at(-1)!;

/** In each run, our time for one call at an input's larger size over that at its smaller. */
const slowdown = (rows: Row[], method: Method, input: string, least: number = 0): number[] => {
  const [small, ...larger] = rows.filter(
    ({ work, ...row }) => row.method === method && work.input === input && work.call !== "first",
  );
  if (!small || larger.length === 0) return [];
  return quotients(
    runsOf(larger.at(-1)!),
    runsOf(small).map((time) => Math.max(time, least)),
  );
};

/** In each run, how many times as long an edit loop takes with 10 times the keys. */
export const growth = (rows: Row[], method: Method, loop: string): number[] =>
  slowdown(rows, method, loop).map((it) => 10 * it);

/** In nanoseconds. A compiler may remove the call at the smaller size, and keep it at the larger. */
const plainCall = 10;

/** Whether 100 times the keys take under 10 times as long, for each kind. Undefined if not timed. */
export const isConstant = (rows: Row[], method: Method, kinds: string[]): boolean | undefined => {
  const all = kinds.map((kind) => slowdown(rows, method, kind, plainCall));
  if (all.some((ratios) => ratios.length === 0)) return undefined;
  return all.every((ratios) => median(ratios) < 10);
};

/** How far each time's runs lie apart, as a share of their median, from the least to the most. */
export const spreads = (rows: Row[]): number[] =>
  rows
    .flatMap(({ timings }) => Object.values(timings))
    .filter((runs) => typeof runs !== "string")
    .filter((runs) => median(runs) > resolution)
    .map((runs) => (Math.max(...runs) - Math.min(...runs)) / median(runs))
    .toSorted((a, b) => a - b);
