// What keeping the count costs a program that never calls the methods.
import fs from "node:fs";
import which from "which";
import { buildFolder } from "../../native/builder/cache.ts";
import { recipes, type EngineName } from "../../native/builder/recipes.ts";
import { patch } from "../../native/builder/patch.ts";
import { countInstructions, shellsOf } from "../instructions.ts";

/** Instructions for one pass of a loop. */
export type Overhead = { loop: string; unpatched: number; patched: number };

/**
 * One pass of each loop, on a new object `o` or on the dictionary `large`. QuickJS runs a `let`
 * counter more slowly than a `var`, which would hide some of the cost.
 */
const loops = {
  "Add and delete one named property, 100 times": `
    for (var i = 0; i < 100; i++) { o.a = i; delete o.a; }`,
  "Add 100 named properties, then delete them": `
    for (var i = 0; i < 100; i++) o[names[i]] = i;
    for (var i = 0; i < 100; i++) delete o[names[i]];`,
  "Add 100 Symbol keys, then delete them": `
    for (var i = 0; i < 100; i++) o[symbols[i]] = i;
    for (var i = 0; i < 100; i++) delete o[symbols[i]];`,
  "Add 100 integer keys, then delete them": `
    for (var i = 0; i < 100; i++) o[i] = i;
    for (var i = 0; i < 100; i++) delete o[i];`,
  "Add 100 elements to an array, then delete them": `
    var array = [];
    for (var i = 0; i < 100; i++) array[i] = i;
    for (var i = 0; i < 100; i++) delete array[i];`,
  "Add and delete 100 names in a dictionary": `
    for (var i = 0; i < 100; i++) large[names[i]] = i;
    for (var i = 0; i < 100; i++) delete large[names[i]];`,
  "Add and delete 100 Symbol keys in a dictionary": `
    for (var i = 0; i < 100; i++) large[symbols[i]] = i;
    for (var i = 0; i < 100; i++) delete large[symbols[i]];`,
  "Add and delete 100 sparse integer keys in a dictionary": `
    for (var i = 0; i < 100; i++) large[2000 + i * 9973] = i;
    for (var i = 0; i < 100; i++) delete large[2000 + i * 9973];`,
  "Add and delete 100 non-enumerable properties in a dictionary": `
    for (var i = 0; i < 100; i++) Object.defineProperty(large, names[i], hidden);
    for (var i = 0; i < 100; i++) delete large[names[i]];`,
  "Make a dictionary's property non-enumerable and back, 100 times": `
    for (var i = 0; i < 100; i++) {
      Object.defineProperty(large, "old0", hidden);
      Object.defineProperty(large, "old0", shown);
    }`,
  // Each holds the one before, or else a JIT would make none of them.
  "Make 100 objects of five properties": `
    for (var i = 0; i < 100; i++) o = { a: o, b: i, c: i, d: i, e: i };`,
};

const passes = 500;

// The work of malloc varies by several percent with the layout of the heap, in either build. Each
// pass leaves something behind, so that the count is an average over many layouts.
const program = (pass: string): string => `(() => {
  var names = Array.from({ length: 100 }, (_, i) => "key" + i);
  var symbols = names.map(() => Symbol());
  var hidden = { enumerable: false, configurable: true };
  var shown = { enumerable: true };
  var large = {};
  for (var old = 0; old < 2000; old++) large["old" + old] = old;
  var held = [];
  for (var pass = 0; pass < ${passes}; pass++) {
    var o = {};
    held.push(o, new ArrayBuffer((pass * 37) % 256));
    ${pass}
  }
})()`;

/** Counts each loop's instructions, less those of an empty pass. A long build needs `mayBuild`. */
export const overhead = async (
  engine: EngineName,
  { mayBuild = false }: { mayBuild?: boolean | undefined } = {},
): Promise<Overhead[] | { notRun: string }> => {
  if (!which.sync("valgrind", { nothrow: true })) return { notRun: "valgrind is not on PATH" };
  const { title, minutes } = recipes[engine];
  const isCached = [null, patch(engine)].every((it) => fs.existsSync(buildFolder(engine, it)));
  if (!isCached && minutes > 1 && !mayBuild) {
    return {
      notRun: `it needs an unpatched ${title}, which --measure overhead builds in ${minutes} min`,
    };
  }

  const { unpatched, patched } = await shellsOf(engine);
  const count = (pass: string): Promise<number[]> =>
    Promise.all(
      [unpatched, patched].map((it) => countInstructions(engine, it, ["-e", program(pass)])),
    );
  const setUp = await count("");
  const rows: Overhead[] = [];
  for (const [loop, pass] of Object.entries(loops)) {
    const each = (await count(pass)).map((all, i) => Math.round((all - setUp[i]!) / passes));
    rows.push({ loop, unpatched: each[0]!, patched: each[1]! });
  }
  return rows;
};
