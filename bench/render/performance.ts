// What a call costs, and what other code pays: the generated parts of docs/performance.md.
import { table, type Parts } from "../../scripts/lib/markdown.ts";
import type { ReadRecord } from "../../scripts/lib/records.ts";
import { change, duration, list, noFigure, sourcesOf, steady } from "../format.ts";
import { isOneCall } from "../speed/cases.ts";
import { largeInputs, laterUses, smallInputs } from "../speed/inputs.ts";
import { patched, polyfilled, titleOf } from "../speed/platforms.ts";
import { ranked, ratio, typical, verdict, worst, type Row } from "../speed/ratios.ts";
import {
  builtInsTimed,
  timed,
  type OverheadRecord,
  type Timed,
  type WeightRecord,
} from "../speed/recorded.ts";
import { spreadCell, worstCell } from "../speed/table.ts";

/** The middle one of the timed calls on some inputs. */
export const typicalOn = (inputs: string[], rows: Row[]): Row | undefined =>
  typical(ranked(rows.filter(({ work }) => inputs.includes(work.input))));

const verdictCell = (row: Row | undefined): string => (row ? verdict(row) : noFigure);

const sizeCell = (rows: Row[], input: string, call: string): string =>
  verdictCell(
    rows.find(
      ({ method, work }) => method === "size" && work.input === input && work.call === call,
    ),
  );

const callsTable = (engines: Timed[]): string =>
  table(
    [
      "Against the idiom in",
      "Small object",
      "Large object",
      "Worst case",
      "Cases lost",
      "Too quick to time",
    ],
    engines.map(({ title, rows }) => {
      const [all, known] = [rows.filter(({ work }) => isOneCall(work)), ranked(rows)];
      if (known.length === 0) return [title, noFigure, "", "", "", ""];
      return [
        title,
        ...[smallInputs, largeInputs].map((inputs) => verdictCell(typicalOn(inputs, rows))),
        worstCell(rows),
        `${known.filter((row) => ratio(row) > 1).length} of ${known.length}`,
        `${all.length - known.length} more`,
      ];
    }),
  );

const explained: [label: string, input: string, call: string][] = [
  ["5 keys", "5 keys", "repeated"],
  ["5 keys, optimising compilers off", "5 keys", "not optimised"],
  ["32 different small objects in turn", "mixed JSON", "repeated"],
  ["2,000 keys", "2,000 keys", "repeated"],
  ["A Proxy with traps", "Proxy", "repeated"],
];

const explainerTable = (engines: Timed[]): string =>
  table(
    ["`size` against the idiom in", ...engines.map(({ title }) => title)],
    explained.map(([label, ...call]) => [
      label,
      ...engines.map(({ rows }) => sizeCell(rows, ...call)),
    ]),
  );

const overheadCell = (record: OverheadRecord | undefined): string => {
  const ratios = record?.loops.map((it) => it.patched / it.unpatched).sort((a, b) => a - b);
  return ratios ? `${change(typical(ratios))} (at worst ${change(worst(ratios))})` : noFigure;
};

const othersTable = (read: ReadRecord): string => {
  const columns = patched.map((engine) => timed(read, engine).rows);
  const overheads = patched.map((engine) =>
    overheadCell(read<OverheadRecord>(`overhead/${engine}`)),
  );
  return table(
    ["Other code", ...patched.map(titleOf)],
    [
      ["Instructions to edit objects", ...overheads],
      ...Object.keys(laterUses).map((use) => [
        use,
        ...columns.map((rows) => sizeCell(rows, use, "later use")),
      ]),
    ],
  );
};

const weightsPart = (read: ReadRecord): string => {
  const weights = read<WeightRecord>("weight")?.weights;
  if (!weights) return `Sizes and load times: ${noFigure}.`;
  const each = weights.map(
    ({ name, browser, load }) =>
      `${browser.toLocaleString("en")} (${duration(steady(load))}) for ${name}`,
  );
  const onNode = weights[0]!.node.toLocaleString("en");
  return `Both functions take this many bytes, minified for browsers, and this long to load on Node: ${list(each)}. Our Node build takes ${onNode} bytes.`;
};

const runsPart = (read: ReadRecord): string => {
  const all = [...patched, ...polyfilled];
  const names = [
    ...all.map((it) => `speed/${it}`),
    ...patched.map((it) => `overhead/${it}`),
    "weight",
  ];
  const spread = spreadCell(all.flatMap((engine) => timed(read, engine).rows));
  return `The spread between the runs of one time: ${spread}.\n\n${sourcesOf(names.map((it) => read(it)))}`;
};

export const speedParts = (read: ReadRecord): Parts => ({
  "built-ins": callsTable(builtInsTimed(read)),
  "against-the-idiom": explainerTable(builtInsTimed(read)),
  "other-code": othersTable(read),
  polyfill: callsTable(polyfilled.map((engine) => timed(read, engine))),
  weights: weightsPart(read),
  "speed-runs": runsPart(read),
});
