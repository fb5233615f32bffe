// What the benchmark prints for an engine.
import { maxBy } from "es-toolkit";
import { table } from "../lib/markdown.ts";
import { contenders, idiom, ours } from "./contenders.ts";
import { duration, multiple } from "./format.ts";
import type { Row } from "./measure.ts";
import type { Work } from "./race.ts";

export const describe = (work: Work): [input: string, call: string] =>
  "input" in work
    ? [work.input, work.call]
    : [`deleting ${work.count.toLocaleString("en")} keys`, work.order];

/** Our time over a peer's. NaN if either has none. */
export const ratio = ({ timings }: Row, peer: string = idiom): number =>
  Number(timings[ours]) / Number(timings[peer]);

/** A contender's time, or why it has none. */
export const timeCell = ({ timings }: Row, name: string): string => {
  const timing = timings[name] ?? "not run";
  return typeof timing === "string" ? timing : duration(timing);
};

/** Our time over a peer's, or else the peer's own time. */
export const ratioCell = (row: Row, peer: string): string =>
  ratio(row, peer) > 0 ? multiple(ratio(row, peer)) : timeCell(row, peer);

/** Everything that was timed on one engine. */
export const fullTable = (rows: Row[]): string => {
  const peers = Object.keys(contenders).filter(
    (name) => name !== ours && rows.some(({ timings }) => name in timings),
  );
  return table(
    ["Method", "Input", "Call", ours, ...peers],
    rows.map((row) => [
      row.method,
      ...describe(row.work),
      timeCell(row, ours),
      ...peers.map((peer) => ratioCell(row, peer)),
    ]),
  );
};

/** The row in which we do worst against a peer. */
export const worstRow = (rows: Row[], peer: string = idiom): Row | undefined =>
  maxBy(
    rows.filter((row) => ratio(row, peer) > 0),
    (row) => ratio(row, peer),
  );

/** How much longer we take than the idiom, in nanoseconds. */
export const extraTime = ({ timings }: Row): number =>
  Math.max(0, Number(timings[ours]) - Number(timings[idiom]));

export const worst = (rows: Row[]): string => {
  const row = worstRow(rows);
  if (!row) return "Nothing was timed beside the idiom.";
  const name = [`\`${row.method}\``, ...describe(row.work)].join(", ");
  return `At worst ${multiple(ratio(row))} the idiom, or ${duration(extraTime(row))} more: ${name}.`;
};
