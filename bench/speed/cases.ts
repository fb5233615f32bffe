// What is timed on each engine, and against what.
import { engines } from "../../runner/engines.ts";
import { bareLoop, contenders, idiom, methods, ours, polyfill, type Method } from "./contenders.ts";
import { commonLoops, editLoops } from "./edit-loops.ts";
import {
  commonInputs,
  commonKinds,
  inputs,
  keyCountOf,
  kinds,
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

const loopGroups = (loops: typeof editLoops, large: number): Group[] =>
  Object.entries(loops).map(([input, { method }]) => ({
    method,
    works: [large / 10, large].map((count) => ({ input, count, call: "in a loop" })),
  }));

export const groupsOn = (engine: string): Group[] => {
  const { patch } = engines[engine]!;
  return [
    ...inputGroups(Object.keys(patch ? inputs : commonInputs), remembersKeys(engine)),
    ...kindGroups(Object.keys(patch || remembersKeys(engine) ? kinds : commonKinds)),
    ...(patch
      ? loopGroups(editLoops, loopSizes.builtIn)
      : loopGroups(commonLoops, loopSizes.polyfill)),
  ];
};

/** What the idiom is timed on in the browser that has today's release of a patched engine. */
export const groupsToday: Group[] = inputGroups(Object.keys(commonInputs));

/** How the paths of an engine's charts begin. */
export const chartPaths: Record<string, string> = {
  "quickjs-builtin": "docs/performance",
  node: "docs/performance-node",
};

export const isCharted = ({ input, call }: Work): boolean =>
  call === "repeated" && keyCountOf(input) > 0;

/** Names the contenders of a case. */
export type Entrants = (method: Method, work: Work) => string[];

/** An edit loop is timed whole, with its edits. Only `isEmpty`'s have peers, and at small sizes. */
const withPeers = (engine: string, peers: string[], method: Method, work: Work): string[] => {
  const names = [ours, ...peers.filter((name) => name !== polyfill || engines[engine]!.patch)];
  if (work.call !== "in a loop") return [bareLoop, ...names];
  return method === "isEmpty" && work.count! <= loopSizes.polyfill ? names : [ours];
};

export const everyPeer =
  (engine: string): Entrants =>
  (method, work) => {
    const peers = Object.keys(contenders).filter((name) => name !== bareLoop && name !== ours);
    return withPeers(engine, peers, method, work);
  };

/** The peers that the pages show. Timing the others would take minutes. */
export const peersShown =
  (engine: string): Entrants =>
  (method, work) => {
    if (work.call === "in a loop") return [ours];
    const charted = engine in chartPaths && isCharted(work) ? [polyfill, "Map"] : [];
    return withPeers(engine, [idiom, ...charted], method, work);
  };

export const idiomAlone: Entrants = () => [bareLoop, idiom];
