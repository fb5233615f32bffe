import { compact, groupBy, median, uniq } from "es-toolkit";
import { taken, type Stamp } from "../scripts/lib/records.ts";

/** What a table shows where a record has no figure. */
export const noFigure = "not run";

export const rounded = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 2 });

/**
 * The median of several runs, to the digits that hold. It has a second digit only if the runs
 * differ by less than half a unit of the first: 12, 14 and 15 give 14, but 19, 21 and 38 give 20.
 */
export const steady = (runs: number[]): number => {
  const middle = median(runs);
  const unit = Number(middle.toExponential().replace(/.*e/, "1e"));
  return Number(middle.toPrecision(Math.max(...runs) - Math.min(...runs) < unit / 2 ? 2 : 1));
};

export const duration = (nanoseconds: number): string => {
  const time = Number(nanoseconds.toPrecision(2));
  const power = Math.min(3, Math.max(0, Math.floor(Math.log10(time) / 3)));
  // The space does not break, so a figure stays on the line of its unit.
  return `${rounded(time / 1000 ** power)}\u00a0${["ns", "µs", "ms", "s"][power]}`;
};

/** A ratio as a change, such as "+2.1%". */
export const change = (ratio: number, digits: number = 1): string =>
  (ratio - 1).toLocaleString("en", {
    style: "percent",
    maximumFractionDigits: digits,
    signDisplay: "exceptZero",
  });

export const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(uniq(items));

/** Such as "-20% to +1%". */
export const span = (ratios: number[], digits: number): string =>
  uniq([Math.min(...ratios), Math.max(...ratios)].map((it) => change(it, digits))).join(" to ");

/** What was measured, when and where. */
export const sourcesOf = (records: (Stamp | undefined)[]): string => {
  const byRun = (stamps: Stamp[]): string[] =>
    Object.entries(groupBy(stamps, taken)).map(
      ([run, all]) => `${list(all.map((it) => it.engine))} (${run})`,
    );
  const machines = Object.entries(groupBy(compact(records), (it) => it.machine));
  return (
    machines.map(([name, all]) => `On ${name}: ${byRun(all).join("; ")}.`).join(" ") || noFigure
  );
};
