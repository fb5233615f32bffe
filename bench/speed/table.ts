// What the benchmark prints for an engine.
import { table } from "../../scripts/lib/markdown.ts";
import { ranked, ratio, typical, verdict, worst } from "./ratios.ts";
import { contenders, idiom, ours } from "./contenders.ts";
import { duration } from "../format.ts";
import { resolution, type Row } from "./measure.ts";
import type { Work } from "./race.ts";

export const describe = (work: Work): [input: string, call: string] =>
  "input" in work
    ? [work.input, work.call]
    : [`deleting ${work.count.toLocaleString("en")} keys`, work.order];

/** A contender's time, or why it has none. */
export const timeCell = ({ timings }: Row, name: string): string => {
  const timing = timings[name] ?? "not run";
  if (typeof timing === "string") return timing;
  return `${timing === resolution ? "under " : ""}${duration(timing)}`;
};

/** How we compare with a peer, or else the peer's own time. */
const peerCell = (row: Row, peer: string): string =>
  ratio(row, peer) > 0 ? verdict(row, peer) : timeCell(row, peer);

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
      ...peers.map((peer) => peerCell(row, peer)),
    ]),
  );
};

/** How we compare with a peer in a row, which is named if we lose it. */
export const named = (row: Row, peer: string = idiom): string => {
  if (ratio(row, peer) <= 1) return verdict(row, peer);
  const [input, call] = describe(row.work);
  return `${verdict(row, peer)} (\`${row.method}\`, ${input}, ${call.replace("first", "first call")})`;
};

/** Ends a sentence with our typical case and our worst. */
export const spread = (rows: Row[], peer: string = idiom): string => {
  const cases = ranked(rows, peer);
  if (cases.length === 0) return "not compared";
  return `typically ${verdict(typical(cases), peer)}, and at worst ${named(worst(cases), peer)}`;
};
