// The benchmark's records: speed/ENGINE, overhead/ENGINE and weight.
import type { ReadRecord, Stamp } from "../../scripts/lib/records.ts";
import { caseName, groupsOn } from "./cases.ts";
import { idiom, ours } from "./contenders.ts";
import type { Cases } from "./timings.ts";
import type { Overhead } from "./overhead.ts";
import { browserOf, patched, titleOf } from "./platforms.ts";
import type { Row } from "./ratios.ts";
import type { Weight } from "./weight.ts";

export type SpeedRecord = Stamp & {
  cases: Cases;
  /** The idiom's times in today's browser, whose runs alternated with the prototype's. */
  today?: { engine: string; cases: Cases };
};
export type OverheadRecord = Stamp & { loops: Overhead[] };
export type WeightRecord = Stamp & { weights: Weight[] };

/** Those of an engine's cases that were timed. */
export const rowsOf = (engine: string, cases: Cases): Row[] =>
  groupsOn(engine).flatMap(({ method, works }) =>
    works.flatMap((work) => {
      const timings = cases[caseName(method, work)];
      return timings ? { method, work, timings } : [];
    }),
  );

/** What was timed on an engine. The title has its version, unless it was not run. */
export type Timed = { title: string; rows: Row[] };

export const timed = (read: ReadRecord, engine: string): Timed => {
  const record = read<SpeedRecord>(`speed/${engine}`);
  return { title: record?.engine ?? titleOf(engine), rows: rowsOf(engine, record?.cases ?? {}) };
};

/** Each built-in against its own engine's idiom, and then against that of today's browser. */
export const builtInsTimed = (read: ReadRecord): Timed[] =>
  patched.flatMap((engine) => {
    const [own, browser] = [timed(read, engine), browserOf(engine)];
    if (!browser) return own;
    const today = read<SpeedRecord>(`speed/${engine}`)?.today;
    const rows = own.rows.flatMap(({ method, work, timings }) => {
      const theirs = today?.cases[caseName(method, work)]?.[idiom];
      return theirs ? { method, work, timings: { [ours]: timings[ours]!, [idiom]: theirs } } : [];
    });
    return [own, { title: today?.engine ?? titleOf(browser), rows }];
  });
