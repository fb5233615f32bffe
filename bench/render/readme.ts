// The generated parts of the README.
import { table, type Parts } from "../../scripts/lib/markdown.ts";
import type { ReadRecord } from "../../scripts/lib/records.ts";
import { programHeadlines } from "../programs/tables.ts";
import { ours } from "../speed/contenders.ts";
import { idKinds } from "../speed/inputs.ts";
import { small, verdictCell } from "./performance.ts";
import { patched, polyfilled, titleOf } from "../speed/platforms.ts";
import { isConstant, typical, worst } from "../speed/ratios.ts";
import { recordedRows, rowsAgainstToday, type WeightRecord } from "../speed/recorded.ts";
import { noFigure } from "../format.ts";
import { auto } from "../speed/weight.ts";

/** The label of a row, which names the engines that its figures leave out. */
const labelFor = (read: ReadRecord, label: string, engines: string[]): string => {
  const missing = engines.filter((engine) => recordedRows(read, engine).length === 0);
  if (missing.length === 0 || missing.length === engines.length) return label;
  return `${label} (${noFigure} on ${missing.map(titleOf).join(", ")})`;
};

const builtInResult = (read: ReadRecord): string => {
  const timed = patched.map((engine) => recordedRows(read, engine)).filter((it) => it.length > 0);
  if (timed.length === 0) return noFigure;
  const constantIn = (kinds: string[]): string => {
    const answers = timed.flatMap((rows) => isConstant(rows, "size", kinds) ?? []);
    if (answers.length === 0) return noFigure;
    return `constant time in ${answers.filter(Boolean).length} of ${answers.length} engines`;
  };
  const today = patched.flatMap((engine) => rowsAgainstToday(read, engine));
  const inBrowsers =
    today.length > 0 ? `, or ${verdictCell(worst, today)} against today's browsers` : "";
  return [
    `A large object: ${constantIn(["dictionary"])}.`,
    `One keyed by ids, counted often: ${constantIn(idKinds)}.`,
    `A small one: typically ${verdictCell(typical, small(timed.flat()))}.`,
    `Worst case: ${verdictCell(worst, timed.flat())}${inBrowsers}`,
  ].join(" ");
};

const polyfillResult = (read: ReadRecord): string => {
  const rows = polyfilled.flatMap((engine) => recordedRows(read, engine));
  if (rows.length === 0) return noFigure;
  return `A small object: typically ${verdictCell(typical, small(rows))}. Worst case: ${verdictCell(worst, rows)}`;
};

const weightSentence = (read: ReadRecord): string => {
  const weights = read<WeightRecord>("weight")?.weights;
  if (!weights) return `Size of the polyfill in a bundle: ${noFigure}.`;
  const [plain, installing] = [ours, auto].map((entry) =>
    weights.find(({ name }) => name === entry)!.browser.toLocaleString("en"),
  );
  return `Minified for browsers, the plain import takes ${plain} bytes, and \`${auto}\` ${installing}.`;
};

export const readmeParts = (read: ReadRecord): Parts => ({
  headline: table(
    ["Measured", "Against `Object.keys(o).length`"],
    [
      ...programHeadlines(read),
      [labelFor(read, "One call of a built-in", patched), builtInResult(read)],
      [labelFor(read, "One call of the polyfill", polyfilled), polyfillResult(read)],
    ],
  ),
  "weight-sentence": weightSentence(read),
});
