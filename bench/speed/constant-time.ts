// The explainer's table of what takes constant time.
import { table, type Parts } from "../../scripts/lib/markdown.ts";
import type { ReadRecord } from "../../scripts/lib/records.ts";
import { methods } from "./contenders.ts";
import { builtIn, engines, polyfilled } from "./platforms.ts";
import { isConstant, type Row } from "./ratios.ts";
import { recordedRows } from "./recorded.ts";
import { notRun } from "./table.ts";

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
  "Array without holes": ["packed array"],
  "…frozen, sealed or non-extensible": ["frozen array", "sealed array", "non-extensible array"],
  "Array that has or had holes": ["array with holes", "array"],
  "Mapped `arguments`": ["mapped arguments"],
  "Typed array": ["typed array"],
  String: ["string"],
  "String object": ["String object"],
};

const cell = (rows: Row[], kinds: string[]): string => {
  const answers = methods.map((method) => kinds.map((kind) => isConstant(rows, method, kind)));
  if (answers.flat().includes(undefined)) return notRun;
  const constant = methods.filter((_, i) => answers[i]!.every(Boolean));
  return ["neither", `\`${constant[0]}\``, "both"][constant.length]!;
};

export const constantTimeParts = (read: ReadRecord): Parts => {
  const shown = [...builtIn, ...polyfilled.filter((engine) => engines[engine]!.remembersKeys)];
  const titles = shown.map((engine) => {
    const { label, native } = engines[engine]!;
    return native ? label : `Polyfill, ${label}`;
  });
  const columns = shown.map((engine) => recordedRows(read, engine));
  return {
    "constant-time": table(
      ["Constant time", ...titles],
      Object.entries(kindsByRow).map(([label, kinds]) => [
        label,
        ...columns.map((rows) => cell(rows, kinds)),
      ]),
    ),
  };
};
