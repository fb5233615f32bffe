// What keeping the count costs a program that never calls the methods.
import path from "node:path";
import which from "which";
import { makeScratch } from "../lib/scratch.ts";
import { build } from "../quickjs/build.ts";
import { runIn } from "../quickjs/command.ts";
import { patch, type Patch } from "../quickjs/patch.ts";

/** Instructions for one pass of a loop. `ratio` is patched over unpatched. */
export type Overhead = { loop: string; unpatched: number; patched: number; ratio: number };

/**
 * One pass of each loop, on a new object `o`. QuickJS runs a `let` counter more slowly than a `var`,
 * which would hide some of the cost.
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
  "Make 100 objects of five properties": `
    for (var i = 0; i < 100; i++) o = { a: i, b: i, c: i, d: i, e: i };`,
};

const passes = 500;

// The work of malloc varies by several percent with the layout of the heap, in either build. Each
// pass leaves something behind, so that the count is an average over many layouts.
const program = (pass: string): string => `(() => {
  var names = Array.from({ length: 100 }, (_, i) => "key" + i);
  var symbols = names.map(() => Symbol());
  var held = [];
  for (var pass = 0; pass < ${passes}; pass++) {
    var o = {};
    held.push(o, new ArrayBuffer((pass * 37) % 256));
    ${pass}
  }
})()`;

const instructions = async (qjs: string, pass: string): Promise<number> => {
  const args = ["--tool=callgrind", qjs, "-e", program(pass)];
  const { stderr } = await runIn(makeScratch(), "valgrind", args);
  return Number(/Collected : (\d+)/.exec(stderr)![1]);
};

/** Returns a function that counts one pass, less what a program with an empty pass takes. */
const counter = async (changes: Patch | null): Promise<(pass: string) => Promise<number>> => {
  const qjs = path.join(await build(changes), "qjs");
  const setUp = await instructions(qjs, "");
  return async (pass) => Math.round(((await instructions(qjs, pass)) - setUp) / passes);
};

/** Counts each loop's instructions under callgrind. Builds either engine if the cache lacks it. */
export const overhead = async (): Promise<Overhead[] | { notRun: string }> => {
  if (!which.sync("valgrind", { nothrow: true })) return { notRun: "valgrind is not on PATH" };
  const count = { unpatched: await counter(null), patched: await counter(patch()) };
  const rows: Overhead[] = [];
  for (const [loop, pass] of Object.entries(loops)) {
    const unpatched = await count.unpatched(pass);
    const patched = await count.patched(pass);
    rows.push({ loop, unpatched, patched, ratio: patched / unpatched });
  }
  return rows;
};
