// The benchmark's records: speed/ENGINE, overhead/ENGINE and weight.
import type { ReadRecord, Stamp } from "../../scripts/lib/records.ts";
import { caseName, groupsOn } from "./cases.ts";
import { idiom, ours } from "./contenders.ts";
import type { Cases } from "./timings.ts";
import type { Overhead } from "./overhead.ts";
import type { Row } from "./ratios.ts";
import type { Weight } from "./weight.ts";

export type SpeedRecord = Stamp & {
  cases: Cases;
  /** The idiom's times in today's browser, whose runs alternated with the prototype's. */
  today?: { engine: string; cases: Cases };
};
export type OverheadRecord = Stamp & { loops: Omit<Overhead, "ratio">[] };
export type WeightRecord = Stamp & { weights: Weight[] };

/** Those of an engine's cases that were timed. */
export const rowsOf = (engine: string, cases: Cases): Row[] =>
  groupsOn(engine).flatMap(({ method, works }) =>
    works.flatMap((work) => {
      const timings = cases[caseName(method, work)];
      return timings ? { method, work, timings } : [];
    }),
  );

export const recordedRows = (read: ReadRecord, engine: string): Row[] =>
  rowsOf(engine, read<SpeedRecord>(`speed/${engine}`)?.cases ?? {});

/** A built-in's rows, with the idiom's times from today's browser. */
export const rowsAgainstToday = (read: ReadRecord, engine: string): Row[] => {
  const today = read<SpeedRecord>(`speed/${engine}`)?.today?.cases ?? {};
  return recordedRows(read, engine).flatMap(({ method, work, timings }) => {
    const theirs = today[caseName(method, work)]?.[idiom];
    return theirs ? { method, work, timings: { [ours]: timings[ours]!, [idiom]: theirs } } : [];
  });
};
