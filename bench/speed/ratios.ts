// Our times against a peer's: in one row, and over many.
import { sortBy } from "es-toolkit";
import { idiom, ours } from "./contenders.ts";
import { rounded } from "../format.ts";
import { resolution, type Row } from "./measure.ts";

/** Times whose ratio is less than this may differ by noise alone. */
const noise = 1.2;

/** Our time over a peer's: 1 if they differ only by noise, and NaN if either has no time. */
export const ratio = ({ timings }: Row, peer: string = idiom): number => {
  const [a, b] = [Number(timings[ours]), Number(timings[peer])];
  return Math.abs(a - b) < resolution || Math.max(a / b, b / a) < noise ? 1 : a / b;
};

/** Such as "as fast", "1.4× slower" or "2,000× faster". */
export const verdict = (row: Row, peer: string = idiom): string => {
  const times = ratio(row, peer);
  if (times === 1) return "as fast";
  // The shorter time is then only an upper bound.
  const over = [ours, peer].some((name) => row.timings[name] === resolution) ? "over " : "";
  return over + (times > 1 ? `${rounded(times)}× slower` : `${rounded(1 / times)}× faster`);
};

/** The rows that time a call alone, both ours and a peer's, from our best to our worst. */
export const ranked = (rows: Row[], peer: string = idiom): Row[] =>
  sortBy(
    rows.filter((row) => "input" in row.work && ratio(row, peer) > 0),
    [(row) => ratio(row, peer)],
  );

/** The middle item of a list that runs from best to worst. Of two, the worse. */
export const typical = <T>(items: T[]): T => items[Math.floor(items.length / 2)]!;

export const worst = <T>(items: T[]): T => items.at(-1)!;
