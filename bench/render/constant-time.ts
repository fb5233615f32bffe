// What takes constant time, and so which loops stay linear.
import { median } from "es-toolkit";
import { table, type Parts } from "../../scripts/lib/markdown.ts";
import type { ReadRecord } from "../../scripts/lib/records.ts";
import { noFigure } from "../format.ts";
import { methods } from "../speed/contenders.ts";
import { editLoops } from "../speed/edit-loops.ts";
import { patched, polyfilled, remembersKeys, titleOf } from "../speed/platforms.ts";
import { growth, isConstant, times, typical, worst, type Row } from "../speed/ratios.ts";
import { timed } from "../speed/recorded.ts";

/** The kinds of input in each row. A method must take constant time on all of them. */
export const kindsByRow: Record<string, string[]> = {
  "Object with a shape": ["shared shape"],
  "Dictionary, also with deleted or uncounted keys": [
    "dictionary",
    "dictionary, half deleted",
    "dictionary, all deleted",
    "dictionary with a Symbol",
    "dictionary with a hidden key",
  ],
  "Sparse integer keys": ["sparse integer keys", "sparse array"],
  "Ids (integer keys close together)": [
    "ids from 1",
    "ids from 100,000",
    "ids with gaps",
    "frozen ids",
  ],
  "Array without holes": ["packed array", "frozen array", "sealed array", "non-extensible array"],
  "Array that has or had holes": ["array with holes", "array"],
  "Mapped `arguments`": ["mapped arguments"],
  "Typed array": ["typed array"],
  String: ["string"],
  "String object": ["String object"],
};

const cell = (rows: Row[], kinds: string[]): string => {
  const answers = methods.map((method) => isConstant(rows, method, kinds));
  if (answers.includes(undefined)) return noFigure;
  const constant = methods.filter((_, i) => answers[i]);
  return ["no", `only \`${constant[0]}\``, "yes"][constant.length]!;
};

const growthOf = (rows: Row[]): string => {
  const loops = Object.entries(editLoops).map(([name, { method }]) => growth(rows, method, name));
  const sorted = loops.filter((it) => it.length > 0).sort((a, b) => median(a) - median(b));
  if (sorted.length === 0) return noFigure;
  return `${times(typical(sorted))} (at worst ${times(worst(sorted))})`;
};

export const constantTimeParts = (read: ReadRecord): Parts => {
  const shown = [...patched, ...polyfilled.filter(remembersKeys)];
  const titles = shown.map((it) =>
    remembersKeys(it) ? `Polyfill on ${titleOf(it)}` : titleOf(it),
  );
  const columns = shown.map((engine) => timed(read, engine).rows);
  const body = Object.entries(kindsByRow).map(([label, kinds]) => [
    label,
    ...columns.map((rows) => cell(rows, kinds)),
  ]);
  const loops = ["A loop's time for 10× the keys", ...columns.map(growthOf)];
  return { "constant-time": table(["Constant time?", ...titles], [...body, loops]) };
};
