// The generated parts of docs/performance.md.
import { groupBy, median, uniq } from "es-toolkit";
import { table, type Parts } from "../../scripts/lib/markdown.ts";
import { taken, type ReadRecord } from "../../scripts/lib/records.ts";
import { change, duration, noFigure, steady } from "../format.ts";
import { idiom, ours, type Method } from "../speed/contenders.ts";
import { commonLoops, editLoops } from "../speed/edit-loops.ts";
import { keyCountOf, smallInputs } from "../speed/inputs.ts";
import { resolution } from "../speed/timings.ts";
import { browserOf, patched, polyfilled, titleOf } from "../speed/platforms.ts";
import {
  growth,
  ranked,
  ratio,
  runsOf,
  times,
  typical,
  verdict,
  worst,
  type Row,
} from "../speed/ratios.ts";
import {
  recordedRows,
  rowsAgainstToday,
  type OverheadRecord,
  type SpeedRecord,
  type WeightRecord,
} from "../speed/recorded.ts";
import { spreadCell, timeCell, weightTable, worstCell } from "../speed/table.ts";

/** Two engines can have one title. */
const roleOf = (engine: string): string =>
  `${titleOf(engine)} ${patched.includes(engine) ? "built-in" : "polyfill"}`;

export const small = (rows: Row[]): Row[] =>
  rows.filter(({ work }) => smallInputs.includes(work.input));
const large = (rows: Row[]): Row[] => rows.filter(({ work }) => keyCountOf(work.input) >= 2000);

export const verdictCell = (pick: (rows: Row[]) => Row, rows: Row[]): string =>
  ranked(rows).length > 0 ? verdict(pick(ranked(rows))) : noFigure;

const resultCells = (all: Row[]): string[] => {
  const rows = ranked(all);
  const lost = rows.filter((row) => ratio(row) > 1);
  return [
    verdictCell(typical, small(rows)),
    rows.length > 0 ? `${lost.length} of ${rows.length}` : noFigure,
    worstCell(rows),
  ];
};

const builtInsTable = (read: ReadRecord): string =>
  table(
    ["Built-in", "Typical small object", "Cases that the idiom wins", "Worst case"],
    patched.flatMap((engine) => {
      const today = browserOf(engine);
      const own = [titleOf(engine), ...resultCells(recordedRows(read, engine))];
      if (!today) return [own];
      const against = resultCells(rowsAgainstToday(read, engine));
      return [own, [`…against today's ${titleOf(today)}`, ...against]];
    }),
  );

const shownInputs = {
  "5 keys": "5 keys",
  "32 shapes": "mixed JSON",
  "200 keys": "200 keys",
  "200,000 keys": "200,000 keys",
  Proxy: "Proxy",
};

export const besideIdiom = (rows: Row[], method: Method, input: string): string => {
  const row = rows.find(
    ({ work, ...it }) => it.method === method && work.input === input && work.call === "repeated",
  );
  return row ? `${timeCell(row, ours)} (${timeCell(row, idiom)})` : noFigure;
};

const timesTable = (read: ReadRecord): string => {
  const columns = patched.map((engine) => recordedRows(read, engine));
  return table(
    ["Built-in (idiom)", ...patched.map(titleOf)],
    (["size", "isEmpty"] as const).flatMap((method) =>
      Object.entries(shownInputs).map(([label, input]) => [
        `\`${method}\`, ${label}`,
        ...columns.map((rows) => besideIdiom(rows, method, input)),
      ]),
    ),
  );
};

const growthCell = (rows: Row[], title: string): string => {
  const loops = Object.entries(editLoops)
    .filter(([, { row }]) => row === title)
    .map(([name, { method }]) => growth(rows, method, name));
  if (loops.some((ratios) => ratios.length === 0)) return noFigure;
  loops.sort((a, b) => median(a) - median(b));
  if (loops.length === 1) return times(loops[0]!);
  return `${times(typical(loops))} (${times(worst(loops))})`;
};

const loopsTable = (read: ReadRecord, loops: typeof editLoops, shown: string[]): string =>
  table(
    ["Time for 10× the keys: typical (worst)", ...shown.map(titleOf)],
    uniq(Object.values(loops).map(({ row }) => row)).map((title) => [
      title,
      ...shown.map((engine) => growthCell(recordedRows(read, engine), title)),
    ]),
  );

const overheadsTable = (read: ReadRecord): string =>
  table(
    ["Built-in", "Typical (worst)", "Recorded"],
    patched.map((engine) => {
      const record = read<OverheadRecord>(`overhead/${engine}`);
      if (!record) return [titleOf(engine), noFigure, ""];
      const changes = record.loops
        .map(({ patched, unpatched }) => patched / unpatched)
        .toSorted((a, b) => a - b)
        .map((it) => change(it));
      return [record.engine, `${typical(changes)} (${worst(changes)})`, taken(record)];
    }),
  );

const mostTimeAdded = (rows: Row[]): string => {
  const added = ranked(rows)
    .map((row) => runsOf(row).map((time, run) => time - runsOf(row, idiom)[run]!))
    .toSorted((a, b) => median(a) - median(b));
  if (added.length === 0) return noFigure;
  return median(worst(added)) < resolution ? "none" : duration(steady(worst(added)));
};

const polyfillCells: Record<string, (rows: Row[]) => string> = {
  "Small objects, typical": (rows) => verdictCell(typical, small(rows)),
  "Small objects, most time added": (rows) => mostTimeAdded(small(rows)),
  "Large objects, typical": (rows) => verdictCell(typical, large(rows)),
  "Any input, worst": (rows) => verdictCell(worst, rows),
};

const polyfillTable = (read: ReadRecord): string =>
  table(
    ["Against the idiom", ...polyfilled.map(titleOf)],
    Object.entries(polyfillCells).map(([label, cell]) => [
      label,
      ...polyfilled.map((engine) => cell(recordedRows(read, engine))),
    ]),
  );

const weightsPart = (read: ReadRecord): string => {
  const record = read<WeightRecord>("weight");
  if (!record) return `Sizes and load times: ${noFigure}.`;
  return `${weightTable(record.weights)}\n\nRecorded ${taken(record)}, on ${record.engine}.`;
};

/** Times from two machines cannot be compared, so where there are two this says which ran what. */
const machinesOf = (read: ReadRecord, all: string[]): string => {
  const machineOf = (engine: string) => read<SpeedRecord>(`speed/${engine}`)?.machine ?? "";
  const [usual, ...others] = Object.entries(groupBy(all.filter(machineOf), machineOf)).sort(
    ([, a], [, b]) => b.length - a.length,
  );
  if (!usual) return "";
  const exceptions = others.map(([machine, ran]) => ` ${ran.map(roleOf).join(", ")}: ${machine}.`);
  return `\n\nMachine: ${usual[0]}.${exceptions.join("")}`;
};

const runsPart = (read: ReadRecord): string => {
  const all = [...patched, ...polyfilled];
  const rows = all.map((engine) => {
    const record = read<SpeedRecord>(`speed/${engine}`);
    if (!record) return [roleOf(engine), noFigure, ""];
    const title = roleOf(engine).replace(titleOf(engine), record.engine);
    const today = record.today ? `, ${record.today.engine}` : "";
    return [title + today, spreadCell(recordedRows(read, engine)), taken(record)];
  });
  return table(["Timings", "Spread: typical (worst)", "Recorded"], rows) + machinesOf(read, all);
};

export const speedParts = (read: ReadRecord): Parts => ({
  "built-ins": builtInsTable(read),
  "call-times": timesTable(read),
  "edit-loops": loopsTable(read, editLoops, patched),
  "polyfill-loops": loopsTable(read, commonLoops, polyfilled),
  overhead: overheadsTable(read),
  polyfill: polyfillTable(read),
  weights: weightsPart(read),
  "speed-runs": runsPart(read),
});
