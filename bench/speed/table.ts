// What the benchmark prints, and the cells that the pages share with it.
import { median } from "es-toolkit";
import { table } from "../../scripts/lib/markdown.ts";
import { change, duration, noFigure, steady } from "../format.ts";
import { inputOf } from "./cases.ts";
import { contenders, ours } from "./contenders.ts";
import { editLoops } from "./edit-loops.ts";
import { resolution } from "./timings.ts";
import {
  growth,
  ranked,
  ratio,
  spreads,
  times,
  typical,
  verdict,
  worst,
  type Row,
} from "./ratios.ts";
import type { OverheadRecord } from "./recorded.ts";
import type { Weight } from "./weight.ts";

/** A contender's time, or why it has none. */
const timeCell = (row: Row, name: string): string => {
  const runs = row.timings[name] ?? noFigure;
  if (typeof runs === "string") return runs;
  return median(runs) === resolution ? `under ${duration(resolution)}` : duration(steady(runs));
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
      inputOf(row.work),
      row.work.call,
      timeCell(row, ours),
      ...peers.map((peer) => peerCell(row, peer)),
    ]),
  );
};

/** Each edit loop that was timed, or nothing if none was. */
export const growthTable = (rows: Row[]): string => {
  const cells = Object.entries(editLoops).flatMap(([loop, { method }]) => {
    const ratios = growth(rows, method, loop);
    return ratios.length > 0 ? [[method, loop, times(ratios)]] : [];
  });
  return cells.length > 0 ? table(["Method", "Loop", "Time for 10× the keys"], cells) : "";
};

/** How we compare with the idiom in the worst case, which is named if we lose it. */
export const worstCell = (rows: Row[]): string => {
  const row = worst(ranked(rows));
  if (!row) return noFigure;
  if (ratio(row) <= 1) return verdict(row);
  const call = row.work.call.replace("first", "first call");
  return `${verdict(row)}: \`${row.method}\`, ${inputOf(row.work)}, ${call}`;
};

/** The spread between runs. */
export const spreadCell = (rows: Row[]): string => {
  const all = spreads(rows).map((it) => (it > 10 ? "over 1,000%" : `${Math.round(100 * it)}%`));
  return all.length > 0 ? `typically ${typical(all)}, and at worst ${worst(all)}` : noFigure;
};

export const overheadTable = (loops: OverheadRecord["loops"]): string =>
  table(
    ["Instructions to edit properties", "Unpatched", "Patched"],
    loops.map(({ loop, unpatched, patched }) => [
      loop,
      unpatched.toLocaleString("en"),
      change(patched / unpatched, 2),
    ]),
  );

export const weightTable = (weights: Weight[]): string =>
  table(
    ["Import", "Bytes for browsers", "Bytes for Node", "Load time on Node"],
    weights.map(({ name, browser, node, load }) => [
      name,
      ...[browser, node].map((bytes) => bytes.toLocaleString("en")),
      duration(steady(load)),
    ]),
  );
