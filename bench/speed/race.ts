// Times the contenders side by side. This file runs on every engine.
import { range, sumBy } from "es-toolkit";
import { bareLoop, type Method } from "./contenders.ts";
import { editLoops, totalOf, type Edit } from "./edit-loops.ts";
import { dictionary, inputs, keyNames, kinds, laterUses, tableSize, type Key } from "./inputs.ts";

/** For the call "in a loop", `input` names an edit loop. That and a kind need a `count` of keys. */
export type Work = {
  input: string;
  count?: number;
  call: "first" | "repeated" | "not optimised" | "after a large object" | "in a loop" | "later use";
};

export type Race = { work: Work; entrants: string[] };

/** Nanoseconds for each call. */
export type Timing = number | "wrong answer" | "too fast to time";

/** A contender's own loops. What they return is checked, so no optimiser can drop the work. */
export type Loops = Record<Edit, (tables: {}[], keys: Key[]) => number> & {
  convert: (value: {}, answer?: number) => {};
  /** Sums the answers. */
  askEach: (values: {}[]) => number;
};

type Batch = { run: () => number; expected: number; calls: number; isFresh?: boolean };

/** Gives a contender a function that sets up a batch of any number of units. */
type Batches = (name: string, loops: Loops) => (units: number) => Batch;

// JavaScriptCore's shell has a clock of its own, in seconds.
declare const preciseTime: (() => number) | undefined;
const now = (): number =>
  typeof preciseTime === "function" ? preciseTime() * 1000 : performance.now();

const rounds = 96;
/**
 * Milliseconds. A batch grows until its work takes this long, or else the making of fresh values.
 * More of those would mostly time the garbage collector moving them.
 */
const enough = { work: 0.5, setUp: 4 };
/** Milliseconds. Firefox's clock moves in steps of a fifth of this. */
const shortest = 0.1;
/** Milliseconds. After three rounds, a contender takes only as many turns as fit in this. */
const share = 25;
/** Nanoseconds. A quicker repeated call gets 20 rounds, since only a stall makes its turn long. */
const quickCall = 100_000;
/** Milliseconds. An edit loop that takes this long, as a quadratic one can, is not repeated. */
const slowLoop = 100;
/** Repeated calls go round an array no longer than this, which stays in the processor's cache. */
const maxValues = 1024;

const loopBatches = ({ input, count = 0 }: Work): Batches => {
  const loop = editLoops[input]!;
  const keys = loop.keysOf(count);
  const total = totalOf(loop, count);
  return (_, loops) => (units) => {
    const values = range(units).map(() => loop.make(count).map((table) => loops.convert(table)));
    const run = () => sumBy(values, (tables) => loops[loop.edit](tables, keys));
    return { run, expected: units * total, calls: values.flat().length * count };
  };
};

const useBatches =
  ({ input }: Work): Batches =>
  (name, { askEach }) => {
    const { make, code, tables } = laterUses[input]!;
    const values = range(tables).map(make);
    askEach(Array(1000).fill(values[0]));
    // An engine shares one function among equal texts, so the text has the contender's name.
    const loop = `for (var i = 0, total = 0; i < ${tableSize}; i++) total += ${code};`;
    const use = Function("o", `${loop} return total; // ${name}`) as (o: {}) => number;
    return (calls) => {
      const run = () => sumBy(range(calls), () => sumBy(values, use));
      return { run, expected: calls * tables * tableSize, calls };
    };
  };

const callBatches = ({ input, count, call }: Work, method: Method): Batches => {
  // On Node, this makes every later call look for a remembered key.
  if (call === "after a large object") Object.isEmpty(dictionary(keyNames(2000)));

  const { make, distinct } = count === undefined ? inputs[input]!() : kinds[input]!(count);
  const counts = range(distinct).map((i) => Object.keys(make(i)).length);
  const answers = method === "size" ? counts : counts.map((it) => Number(it === 0));
  return (name, { convert, askEach }) => {
    const isFresh = call === "first" && name !== bareLoop;
    const valueAt = (i: number): {} => convert(name === bareLoop ? {} : make(i), answers[i]);
    const kept = isFresh ? [] : range(distinct).map(valueAt);
    return (calls) => {
      const indices = range(isFresh ? calls : Math.min(calls, maxValues)).map((i) => i % distinct);
      const values = indices.map((i) => (isFresh ? valueAt(i) : kept[i]!));
      const passes = range(calls / values.length);
      const expected = passes.length * sumBy(indices, (i) => answers[i]!);
      return { run: () => sumBy(passes, () => askEach(values)), expected, calls, isFresh };
    };
  };
};

/** Returns a function that times one more batch. */
const timer = (newBatch: (units: number) => Batch): (() => Timing) => {
  let units = 1;
  return () => {
    for (;;) {
      const begun = now();
      const { run, expected, calls, isFresh } = newBatch(units);
      const ready = now();
      const total = run();
      const elapsed = now() - ready;
      if (total !== expected) return "wrong answer";
      if (elapsed >= enough.work || (isFresh && ready - begun >= enough.setUp)) {
        return elapsed < shortest ? "too fast to time" : (elapsed * 1e6) / calls;
      }
      units *= 2;
    }
  };
};

/** Noise only adds time, so the best round stands. */
const best = (timings: Timing[]): Timing => {
  if (timings.includes("wrong answer")) return "wrong answer";
  const times = timings.filter((timing) => typeof timing === "number");
  return times.length > timings.length / 2 ? Math.min(...times) : "too fast to time";
};

/** The contenders take short turns, so that a slow moment of the machine falls on all alike. */
export const race = (
  method: Method,
  { work, entrants }: Race,
  loops: Record<string, Loops>,
): Record<string, Timing> => {
  const isLoop = work.call === "in a loop";
  const batches = (isLoop ? loopBatches : work.call === "later use" ? useBatches : callBatches)(
    work,
    method,
  );
  const turns = entrants.map((name) => ({
    name,
    time: timer(batches(name, loops[name]!)),
    timings: [] as Timing[],
    // Judged by its quickest turn, so that a stall of the machine does not put a contender out.
    quickest: Infinity,
  }));
  for (let round = 0; round < rounds; round++) {
    for (const turn of turns) {
      const isQuick = work.call === "repeated" && Number(best(turn.timings)) < quickCall;
      if (round >= (isQuick ? 20 : 3) && round * turn.quickest > share) continue;
      if (round > 0 && isLoop && turn.quickest > slowLoop) continue;
      const begun = now();
      turn.timings.push(turn.time());
      turn.quickest = Math.min(turn.quickest, now() - begun);
    }
  }
  return Object.fromEntries(turns.map(({ name, timings }) => [name, best(timings)]));
};
