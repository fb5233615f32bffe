import { locate } from "../conformance/engines.ts";
import { contenders, methods, ours, polyfill, type Method } from "./contenders.ts";
import { builtIn, engines } from "./engines.ts";
import { inputs, orders, smallInputs } from "./inputs.ts";
import { program } from "./program.ts";
import type { Call, Timing, Work } from "./race.ts";

/** Work that shares a process. */
export type Group = { method: Method; works: Work[] };

/** Timings by contender. One that was not run has no entry. */
export type Row = { engine: string; method: Method; work: Work; timings: Record<string, Timing> };

const deleting = (count: number): Group => ({
  method: "isEmpty",
  works: Object.keys(orders).map((order) => ({ order, count })),
});

const callsFor = (method: Method, input: string): Call[] =>
  method === "isEmpty" && smallInputs.includes(input)
    ? ["repeated", "first", "after a large object"]
    : ["repeated", "first"];

export const groups: Group[] = [
  ...methods.flatMap((method) =>
    Object.keys(inputs).map((input) => ({
      method,
      works: callsFor(method, input).map((call) => ({ input, call })),
    })),
  ),
  deleting(2000),
  deleting(20_000),
];

const entrants = (engine: string, [work]: Work[]): string[] => {
  // A quadratic contender would take minutes over the longer deleting loop.
  if ("count" in work! && work.count > 2000) {
    return ["node", builtIn].includes(engine) ? [ours, "Map"] : [];
  }
  return Object.keys(contenders).filter((name) => name !== polyfill || engine === builtIn);
};

export const measure = async (engine: string, { method, works }: Group): Promise<Row[]> => {
  const names = entrants(engine, works);
  if (names.length === 0) return [];
  const report = await engines[engine]!.run(locate(engine), await program(method, works, names));
  const timings: Row["timings"][] = JSON.parse(report);
  return works.map((work, index) => ({ engine, method, work, timings: timings[index]! }));
};
