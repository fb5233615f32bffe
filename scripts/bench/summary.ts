// The few figures of a full run that docs/performance.md shows.
import { maxBy } from "es-toolkit";
import { table } from "../lib/markdown.ts";
import { idiom, ours, polyfill, type Method } from "./contenders.ts";
import { builtIn, engines } from "./engines.ts";
import { duration, multiple, rounded } from "./format.ts";
import { keyCountOf, orders, smallInputs } from "./inputs.ts";
import type { Row } from "./measure.ts";
import { describe, extraTime, ratio, ratioCell, timeCell, worstRow } from "./table.ts";

type Case = [method: Method, input: string, call: string];

const inputOf = ({ work }: Row): string => describe(work)[0];

const find = (rows: Row[], engine: string, wanted: Case): Row =>
  rows.find(
    (row) => row.engine === engine && [row.method, ...describe(row.work)].join() === wanted.join(),
  )!;

const builtInCases = {
  "An empty object": "empty",
  "An object of 5 keys": "5 keys",
  "An object of 2,000 keys": "2,000 keys",
  "An object of 200,000 keys": "200,000 keys",
  "An array of 100,000 elements": "array",
};

export const builtInSummary = (rows: Row[]): string => {
  const times = Object.entries(builtInCases).map(([label, input]) => {
    const row = find(rows, builtIn, ["size", input, "repeated"]);
    return [label, ...[ours, "Map", idiom, polyfill].map((name) => timeCell(row, name))];
  });
  const constantTime = rows.filter(
    (row) => row.engine === builtIn && "input" in row.work && inputOf(row) !== "Proxy",
  );
  return `${table(["Counting", "Built-in", "A Map's `size`", "Idiom", "Polyfill"], times)}

- On an object, array, typed array or string, either method takes at most ${multiple(ratio(worstRow(constantTime, "Map")!, "Map"))} the time of a Map's \`size\`.`;
};

const polyfillCases: Record<string, Case> = {
  "`size` of small objects": ["size", "mixed JSON", "repeated"],
  "`size` of 2,000 keys": ["size", "2,000 keys", "repeated"],
  "`isEmpty` of small objects": ["isEmpty", "mixed JSON", "repeated"],
  "The same, once a large object has been asked": ["isEmpty", "mixed JSON", "after a large object"],
  "`isEmpty` of 2,000 keys, the first time": ["isEmpty", "2,000 keys", "first"],
  "The same, asked again": ["isEmpty", "2,000 keys", "repeated"],
};

/** How many times as long the deleting loop takes on Node for ten times the keys, at worst. */
const deletingGrowth = (rows: Row[]): number => {
  const time = (count: string, order: string): number =>
    Number(find(rows, "node", ["isEmpty", `deleting ${count} keys`, order]).timings[ours]);
  return Math.max(
    ...Object.keys(orders).map((it) => (10 * time("20,000", it)) / time("2,000", it)),
  );
};

export const polyfillSummary = (rows: Row[]): string => {
  const names = Object.keys(engines).filter((name) => name !== builtIn);
  const ratios = Object.entries(polyfillCases).map(([label, wanted]) => [
    label,
    ...names.map((name) => ratioCell(find(rows, name, wanted), idiom)),
  ]);
  const timed = rows.filter((row) => row.engine !== builtIn && ratio(row) > 0);
  const small = timed.filter((row) => smallInputs.includes(inputOf(row)));
  const fresh = timed.filter(
    (row) =>
      row.engine === "node" && describe(row.work)[1] === "first" && keyCountOf(inputOf(row)) >= 100,
  );
  return `${table(["Time, relative to the idiom", ...names.map((name) => engines[name]!.label)], ratios)}

- On a small object or an empty array, a call takes at most ${duration(extraTime(maxBy(small, extraTime)!))} longer than the idiom.
- On Node, the first call on an object of 100 keys or more takes at most ${multiple(ratio(worstRow(fresh)!))} the idiom's time.
- On Node, a loop that deletes keys and asks \`isEmpty\` each time takes at most ${rounded(deletingGrowth(rows))} times as long for 20,000 keys as for 2,000, over ${Object.keys(orders).length} orders of deletion.`;
};
