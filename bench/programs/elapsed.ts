// The elapsed time of two commands, and how far their ratio can be trusted.
import { execFileSync } from "node:child_process";
import { median, range } from "es-toolkit";

/** Milliseconds. */
export type Pair = [before: number, after: number];

const pairs = 20;

const time = ([command, ...args]: string[]): number => {
  const begun = performance.now();
  execFileSync(command!, args);
  return Number((performance.now() - begun).toFixed(1));
};

/** Each command goes first in half of the pairs. */
export const timePairs = (before: string[], after: string[]): Pair[] =>
  range(pairs).map((i) =>
    i % 2 ? [time(before), time(after)] : ([time(after), time(before)].reverse() as Pair),
  );

/**
 * The median ratio, and its 95% confidence interval. By the sign test, that runs from the 6th to
 * the 15th of 20 ratios, however they are distributed.
 */
export const elapsedRatio = (times: Pair[]): { ratio: number; interval: number[] } => {
  const ratios = times.map(([before, after]) => after / before).sort((a, b) => a - b);
  return { ratio: median(ratios), interval: [ratios[5]!, ratios[14]!] };
};
