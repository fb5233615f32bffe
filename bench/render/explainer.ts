// The parts of the explainer that come from the benchmark.
import { table, type Parts } from "../../scripts/lib/markdown.ts";
import type { ReadRecord } from "../../scripts/lib/records.ts";
import { methods } from "../speed/contenders.ts";
import { idKinds } from "../speed/inputs.ts";
import { besideIdiom } from "./performance.ts";
import { browserOf, patched, polyfilled, remembersKeys, titleOf } from "../speed/platforms.ts";
import { isConstant, ratio, type Row } from "../speed/ratios.ts";
import { recordedRows, rowsAgainstToday } from "../speed/recorded.ts";
import { noFigure } from "../format.ts";

/** The kinds of input in each row. A method must take constant time on all of them. */
export const kindsByRow: Record<string, string[]> = {
  "Shared shape": ["shared shape"],
  "Dictionary, also after deletions": [
    "dictionary",
    "dictionary, half deleted",
    "dictionary, all deleted",
  ],
  "…with a Symbol or non-enumerable key": [
    "dictionary with a Symbol",
    "dictionary with a hidden key",
  ],
  "Sparse integer keys": ["sparse integer keys", "sparse array"],
  "Ids (integer keys close together)": idKinds,
  "…frozen": ["frozen ids"],
  "Array without holes": ["packed array"],
  "…frozen, sealed or non-extensible": ["frozen array", "sealed array", "non-extensible array"],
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
  return ["neither", `\`${constant[0]}\``, "both"][constant.length]!;
};

const constantTimeTable = (read: ReadRecord): string => {
  const shown = [...patched, ...polyfilled.filter(remembersKeys)];
  const titles = shown.map((it) => (remembersKeys(it) ? `Polyfill, ${titleOf(it)}` : titleOf(it)));
  const columns = shown.map((engine) => recordedRows(read, engine));
  return table(
    ["Constant time", ...titles],
    Object.entries(kindsByRow).map(([label, kinds]) => [
      label,
      ...columns.map((rows) => cell(rows, kinds)),
    ]),
  );
};

const smallObjects = { "5 keys": "5 keys", "32 shapes": "mixed JSON" };

const idiomWins = (rows: Row[]): boolean =>
  rows.some(
    (row) =>
      Object.values(smallObjects).includes(row.work.input) &&
      row.work.call === "repeated" &&
      ratio(row) > 1,
  );

const smallObjectsPart = (read: ReadRecord): string => {
  const times = table(
    ["`size` (idiom)", ...Object.keys(smallObjects)],
    patched.map((engine) => [
      titleOf(engine),
      ...Object.values(smallObjects).map((input) =>
        besideIdiom(recordedRows(read, engine), "size", input),
      ),
    ]),
  );
  const winners = patched.flatMap((engine) => [
    ...(idiomWins(recordedRows(read, engine)) ? [titleOf(engine)] : []),
    ...(idiomWins(rowsAgainstToday(read, engine))
      ? [`today's ${titleOf(browserOf(engine)!)}`]
      : []),
  ]);
  if (winners.length === 0) return times;
  return `${times}\n\nThe idiom beats some such calls of \`size\` or \`isEmpty\` in ${new Intl.ListFormat("en").format(winners)}.`;
};

export const explainerParts = (read: ReadRecord): Parts => ({
  "constant-time": constantTimeTable(read),
  "small-objects": smallObjectsPart(read),
});
