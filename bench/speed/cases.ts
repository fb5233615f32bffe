// What is timed on each engine, and against what.
import { engines } from "../../runner/engines.ts";
import { bareLoop, contenders, idiom, methods, ours, polyfill, type Method } from "./contenders.ts";
import { commonLoops, editLoops } from "./edit-loops.ts";
import {
  commonInputs,
  commonKinds,
  inputs,
  kinds,
  laterUses,
  sizesOf,
  smallInputs,
} from "./inputs.ts";
import { remembersKeys } from "./platforms.ts";
import type { Work } from "./race.ts";

/** Work on one input, which shares a heap. */
export type Group = { method: Method; works: Work[] };

/** Such as "typed array (300)". */
export const inputOf = ({ input, count }: Work): string =>
  count === undefined ? input : `${input} (${count.toLocaleString("en")})`;

/** The name of a case in a record, and for --filter. */
export const caseName = (method: Method, work: Work): string =>
  `${method} ${inputOf(work)}, ${work.call}`;

const inputGroups = (names: string[], afterLarge: boolean = false): Group[] =>
  methods.flatMap((method) =>
    names.map((input) => {
      const calls: Work["call"][] = ["repeated", "first"];
      if (afterLarge && method === "isEmpty" && smallInputs.includes(input)) {
        calls.push("after a large object");
      }
      return { method, works: calls.map((call) => ({ input, call })) };
    }),
  );

const kindGroups = (names: string[]): Group[] =>
  methods.flatMap((method) =>
    names.map((input) => {
      const [small, large] = sizesOf(input);
      const works: Work[] = [
        { input, count: small, call: "repeated" },
        { input, count: large, call: "repeated" },
        { input, count: small, call: "first" },
      ];
      return { method, works };
    }),
  );

/** The larger of a loop's two sizes. Listing 10,000 keys after each edit would take seconds. */
const loopSizes = { polyfill: 2000, builtIn: 10_000 };

/** The loop of the README's chart, which the idiom runs too. */
const charted = { input: "inserting names", counts: [1000, 2000, 3000, 4000, 5000] };

export const isCharted = ({ input, count }: Omit<Work, "call">): boolean =>
  input === charted.input && charted.counts.includes(count!);

const loopGroups = (loops: typeof editLoops, large: number): Group[] =>
  Object.entries(loops).map(([input, { method }]) => {
    const smaller = isCharted({ input, count: large / 10 }) ? charted.counts : [large / 10];
    return {
      method,
      works: [...smaller, large].map((count) => ({ input, count, call: "in a loop" })),
    };
  });

const alone = (method: Method, work: Work): Group => ({ method, works: [work] });
const coldGroups = methods.map((it) => alone(it, { input: "5 keys", call: "not optimised" }));

export const groupsOn = (engine: string): Group[] => {
  if (engines[engine]!.patch) {
    return [
      ...inputGroups(Object.keys(inputs)),
      ...coldGroups,
      ...kindGroups(Object.keys(kinds)),
      ...loopGroups(editLoops, loopSizes.builtIn),
      ...Object.keys(laterUses).map((input) => alone("size", { input, call: "later use" })),
    ];
  }
  const remembers = remembersKeys(engine);
  return [
    ...inputGroups(Object.keys(commonInputs), remembers),
    ...kindGroups(Object.keys(remembers ? kinds : commonKinds)),
    ...(remembers ? loopGroups(commonLoops, loopSizes.polyfill) : []),
  ];
};

/** What the idiom is timed on in the browser that has today's release of a patched engine. */
export const groupsToday: Group[] = [...inputGroups(Object.keys(commonInputs)), ...coldGroups];

/** Whether a case times the call alone, and not the code around it. */
export const isOneCall = ({ call }: Work): boolean => call !== "in a loop" && call !== "later use";

/** Names the contenders of a case. */
export type Entrants = (method: Method, work: Work) => string[];

/** The pages show no other peer, and timing the others would take minutes. */
export const oursAndIdiom: Entrants = (_, work) => {
  if (isOneCall(work)) return [bareLoop, ours, idiom];
  return work.call === "later use" || isCharted(work) ? [ours, idiom] : [ours];
};

/** Of the edit loops, only `isEmpty`'s have every peer, and at small sizes. */
export const everyPeer =
  (engine: string): Entrants =>
  (method, work) => {
    const all = Object.keys(contenders).filter((it) => it !== polyfill || engines[engine]!.patch);
    if (isOneCall(work)) return all;
    const hasPeers = method === "isEmpty" && work.count! <= loopSizes.polyfill;
    return hasPeers ? all.filter((it) => it !== bareLoop) : oursAndIdiom(method, work);
  };

export const idiomAlone: Entrants = () => [bareLoop, idiom];
