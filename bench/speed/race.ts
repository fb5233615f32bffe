// Times the contenders side by side. This file runs on every engine.
import { mapValues, range, sumBy } from "es-toolkit";
import { bareLoop, type Method } from "./contenders.ts";
import { dictionary, inputs, keyNames, orders } from "./inputs.ts";

export type Call = "first" | "repeated" | "after a large object";
export type Work = { input: string; call: Call } | { order: string; count: number };

/** Nanoseconds for each call. */
export type Timing = number | "wrong answer" | "too fast to time";

/** A contender's own loops. What they return is checked, so no optimiser can drop the work. */
export type Loops = {
  convert: (value: {}, answer?: number) => {};
  /** Sums the answers. */
  askEach: (values: {}[]) => number;
  /** Deletes keys until the value is empty, and returns how many that took. */
  drain: (value: {}, keys: string[]) => number;
};

type Batch = { run: () => number; expected: number; calls: number };

// JavaScriptCore's shell has a clock of its own, in seconds.
declare const preciseTime: (() => number) | undefined;
const now = (): number =>
  typeof preciseTime === "function" ? preciseTime() * 1000 : performance.now();

const rounds = 96;
/**
 * Milliseconds. A batch grows until its work, or else its set-up, takes this long. A larger batch of
 * fresh values would mostly time the garbage collector moving them.
 */
const enough = { work: 0.5, setUp: 8 };
/** Milliseconds. Firefox's clock moves in steps of a fifth of this. */
const shortest = 0.1;
/** Milliseconds. After three rounds, a slow contender takes only as many turns as fit in this. */
const share = 200;
/** Repeated calls go round an array no longer than this, which stays in the processor's cache. */
const maxValues = 1024;

/** Returns a function that sets up a batch of any number of units. */
const batches = (
  method: Method,
  work: Work,
  name: string,
  loops: Loops,
): ((units: number) => Batch) => {
  const { convert, askEach, drain } = loops;
  if ("order" in work) {
    const keys = keyNames(work.count);
    const ordered = orders[work.order]!(keys);
    return (units) => {
      const values = range(units).map(() => convert(dictionary(keys)));
      const calls = units * work.count;
      return { run: () => sumBy(values, (value) => drain(value, ordered)), expected: calls, calls };
    };
  }

  // On Node, this makes every later call look for a remembered key.
  if (work.call === "after a large object") Object.isEmpty(dictionary(keyNames(2000)));

  const { make, distinct, count: known } = inputs[work.input]!();
  const counts = range(distinct).map((i) => known ?? Object.keys(make(i)).length);
  const answers = method === "size" ? counts : counts.map((count) => Number(count === 0));
  const kept = range(distinct).map((i) => convert(make(i), answers[i]));
  const isFresh = work.call === "first" && name !== bareLoop;
  return (calls) => {
    const indices = range(isFresh ? calls : Math.min(calls, maxValues)).map((i) => i % distinct);
    const values = indices.map((i) => (isFresh ? convert(make(i)) : kept[i]!));
    const passes = range(calls / values.length);
    const expected = passes.length * sumBy(indices, (i) => answers[i]!);
    return { run: () => sumBy(passes, () => askEach(values)), expected, calls };
  };
};

/** Returns a function that times one more batch. */
const timer = (newBatch: (units: number) => Batch): (() => Timing) => {
  let units = 1;
  return () => {
    for (;;) {
      const begun = now();
      const { run, expected, calls } = newBatch(units);
      const ready = now();
      const total = run();
      const elapsed = now() - ready;
      if (total !== expected) return "wrong answer";
      if (elapsed >= enough.work || ready - begun >= enough.setUp) {
        return elapsed < shortest ? "too fast to time" : (elapsed * 1e6) / calls;
      }
      units *= 2;
    }
  };
};

/** The contenders take short turns, so that a slow moment of the machine falls on all alike. */
export const race = (
  method: Method,
  work: Work,
  entrants: Record<string, Loops>,
): Record<string, Timing> => {
  const turns = mapValues(entrants, (loops, name) => ({
    time: timer(batches(method, work, name, loops)),
    timings: [] as Timing[],
  }));
  // Judged by its quickest turn, so that a stall of the machine does not put a contender out.
  const quickest = mapValues(entrants, () => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [name, { time, timings }] of Object.entries(turns)) {
      if (round > 2 && round * quickest[name]! > share) continue;
      const begun = now();
      timings.push(time());
      quickest[name] = Math.min(quickest[name]!, now() - begun);
    }
  }
  // Noise only adds time, so the best round stands.
  return mapValues(turns, ({ timings }) => {
    if (timings.includes("wrong answer")) return "wrong answer";
    const times = timings.filter((timing) => typeof timing === "number");
    return times.length > timings.length / 2 ? Math.min(...times) : "too fast to time";
  });
};
