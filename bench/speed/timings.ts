import { groupBy, mapValues } from "es-toolkit";
import { progress } from "../../scripts/lib/progress.ts";
import { caseName, type Entrants, type Group } from "./cases.ts";
import { bareLoop, ours } from "./contenders.ts";
import { start, titleOf } from "./platforms.ts";
import { program } from "./race-script.ts";
import type { Timing } from "./race.ts";

/** Nanoseconds for the call alone in each run, or why there are none. */
export type Runs = number[] | Exclude<Timing, number>;

/** By the name of the case, and then of the contender. One that was not run has no entry. */
export type Cases<T = Runs> = Record<string, Record<string, T>>;

/** Nanoseconds. Less than this cannot be told from the loop's own time, so it is the least time. */
export const resolution = 1;

export const withoutLoop = ({
  [bareLoop]: loop = 0,
  ...timings
}: Record<string, Timing>): Record<string, Timing> => {
  if (typeof loop === "string") throw new Error(`The loop alone was not timed: ${loop}`);
  return mapValues(timings, (timing) =>
    typeof timing === "string"
      ? timing
      : Math.max(resolution, Number((timing - loop).toPrecision(3))),
  );
};

/** Times each case once. Those that are not to be optimised get an engine of their own. */
export const runOnce = async (
  engine: string,
  groups: Group[],
  entrants: Entrants,
): Promise<Cases<Timing>> => {
  const step = progress(titleOf(engine), groups.length);
  const cases: Cases<Timing> = {};
  const isCold = ({ works }: Group): boolean => works[0]!.call === "not optimised";
  for (const alike of Object.values(groupBy(groups, (it) => Number(isCold(it))))) {
    const { run, close } = await start(engine, isCold(alike[0]!));
    try {
      for (const { method, works } of alike) {
        const races = works.map((work) => ({ work, entrants: entrants(method, work) }));
        const report: Record<string, Timing>[] = JSON.parse(
          await run(await program(method, races)),
        );
        for (const [i, timings] of report.entries()) {
          const name = caseName(method, works[i]!);
          // A summary would pass over such a case.
          if (timings[ours] === "wrong answer") throw new Error(`Our own answer is wrong: ${name}`);
          cases[name] = withoutLoop(timings);
        }
        step();
      }
    } finally {
      await close?.();
    }
  }
  return cases;
};

/** Gathers each figure's runs. It has a time only if every run gave one. */
export const gathered = (runs: Cases<Timing>[]): Cases =>
  mapValues(runs[0]!, (timings, name) =>
    mapValues(timings, (_, contender) => {
      const all = runs.map((run) => run[name]![contender]!);
      if (all.every((timing) => typeof timing === "number")) return all;
      return all.includes("wrong answer") ? "wrong answer" : "too fast to time";
    }),
  );
