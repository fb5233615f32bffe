import { mapValues } from "es-toolkit";
import { locate } from "../../runner/engines.ts";
import { progress } from "../../scripts/lib/progress.ts";
import { bareLoop, contenders, idiom, methods, ours, polyfill, type Method } from "./contenders.ts";
import { engines } from "./platforms.ts";
import { commonInputs, huge, inputs, orders, smallInputs } from "./inputs.ts";
import { program } from "./race-script.ts";
import type { Call, Timing, Work } from "./race.ts";

/** Work that shares a heap. */
export type Group = { method: Method; works: Work[] };

/** The time of the call alone, by contender. One that was not run has no entry. */
export type Row = { engine: string; method: Method; work: Work; timings: Record<string, Timing> };

/** Nanoseconds. Less than this cannot be told from the loop's own time, so it is the least time. */
export const resolution = 1;

const callsFor = (engine: string, method: Method, input: string): Call[] => {
  if (input === huge) return ["repeated"];
  return engine === "node" && method === "isEmpty" && smallInputs.includes(input)
    ? ["repeated", "first", "after a large object"]
    : ["repeated", "first"];
};

export const groupsOn = (engine: string): Group[] => [
  ...methods.flatMap((method) =>
    Object.keys(engines[engine]!.native ? inputs : commonInputs).map((input) => ({
      method,
      works: callsFor(engine, method, input).map((call) => ({ input, call })),
    })),
  ),
  { method: "isEmpty", works: Object.keys(orders).map((order) => ({ order, count: 2000 })) },
];

/** Every peer that there is beside the idiom. */
export const peersOn = (engine: string): string[] =>
  Object.keys(contenders).filter(
    (name) =>
      ![bareLoop, ours, idiom].includes(name) && (name !== polyfill || engines[engine]!.native),
  );

/** The peers that the pages show beside the idiom, by engine. Timing the others would take minutes. */
export const peersShown: Record<string, string[]> = {
  node: ["Map"],
  "quickjs-builtin": [polyfill, "Map"],
};

/** The contenders of a group. A deleting loop is timed whole, with its deletions. */
export const entrants = ({ works: [work] }: Group, peers: string[]): string[] => {
  if ("order" in work!) return [ours, idiom, ...peers];
  return work!.input === huge ? [bareLoop, ours] : [bareLoop, ours, idiom, ...peers];
};

export const withoutLoop = ({
  [bareLoop]: loop = 0,
  ...timings
}: Row["timings"]): Row["timings"] => {
  if (typeof loop === "string") throw new Error(`The loop alone was not timed: ${loop}`);
  return mapValues(timings, (timing) =>
    typeof timing === "string" ? timing : Math.max(resolution, timing - loop),
  );
};

export const measure = async (engine: string, groups: Group[], peers: string[]): Promise<Row[]> => {
  const { label, start } = engines[engine]!;
  const { run, close } = await start(locate(engine));
  const step = progress(label, groups.length);
  const rows: Row[] = [];
  try {
    for (const group of groups) {
      const { method, works } = group;
      const report = await run(await program(method, works, entrants(group, peers)));
      const timings: Row["timings"][] = JSON.parse(report);
      rows.push(
        ...works.map((work, i) => ({ engine, method, work, timings: withoutLoop(timings[i]!) })),
      );
      step();
    }
  } finally {
    await close?.();
  }
  // A summary would pass over such a row.
  const wrong = rows.find(({ timings }) => timings[ours] === "wrong answer");
  if (wrong) throw new Error(`Our own answer is wrong: ${JSON.stringify(wrong)}`);
  return rows;
};
