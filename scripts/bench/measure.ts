import { locate } from "../conformance/engines.ts";
import { contenders, methods, ours, type Method } from "./contenders.ts";
import { engines } from "./engines.ts";
import { inputs, orders } from "./inputs.ts";
import { program } from "./program.ts";
import type { Timing, Work } from "./race.ts";

/** Work that shares a process. */
export type Group = { method: Method; works: Work[] };

/** Timings by contender. One that was not run has no entry. */
export type Row = { engine: string; method: Method; work: Work; timings: Record<string, Timing> };

const deleting = (count: number): Group => ({
  method: "isEmpty",
  works: Object.keys(orders).map((order) => ({ order, count })),
});

export const groups: Group[] = [
  ...methods.flatMap((method) =>
    Object.keys(inputs).map((input) => ({
      method,
      works: (["repeated", "first"] as const).map((call) => ({ input, call })),
    })),
  ),
  deleting(2000),
  deleting(20_000),
];

/** A quadratic contender would take minutes over the longer deleting loop. */
const entrants = (engine: string, [work]: Work[]): string[] => {
  if (!("count" in work!) || work.count <= 2000) return Object.keys(contenders);
  return engine === "node" ? [ours, "Map"] : [];
};

export const measure = async (engine: string, { method, works }: Group): Promise<Row[]> => {
  const names = entrants(engine, works);
  if (names.length === 0) return [];
  const report = await engines[engine]!.run(locate(engine), await program(method, works, names));
  const timings: Row["timings"][] = JSON.parse(report);
  return works.map((work, index) => ({ engine, method, work, timings: timings[index]! }));
};
