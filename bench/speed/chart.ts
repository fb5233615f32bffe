import * as Plot from "@observablehq/plot";
import { median } from "es-toolkit";
import { JSDOM } from "jsdom";
import { contenders, idiom, methods, ours, polyfill, type Method } from "./contenders.ts";
import { chartPaths, isCharted } from "./cases.ts";
import { patched, titleOf } from "./platforms.ts";
import { duration } from "../format.ts";
import { keyCountOf } from "./inputs.ts";
import type { ReadRecord } from "../../scripts/lib/records.ts";
import { runsOf } from "./ratios.ts";
import { recordedRows } from "./recorded.ts";

type Line = { contender: string; label: string; stroke: string; isDashed?: true };

// Lines often coincide, so the peers are dashed and drawn on top.
const linesOf = (isBuiltIn: boolean, method: Method): Line[] => [
  ...(isBuiltIn ? [{ contender: ours, label: "Built-in", stroke: "#2f81f7" }] : []),
  { contender: isBuiltIn ? polyfill : ours, label: "Polyfill", stroke: "#e08a1e" },
  { contender: idiom, label: contenders[idiom]![method], stroke: "currentColor", isDashed: true },
  { contender: "Map", label: "A Map's size", stroke: "#1a9340", isDashed: true },
];

// The chart paints its own background, so it is readable whichever theme the page has.
const theme = `
  svg { color: #1f2328; background: #fff; }
  @media (prefers-color-scheme: dark) { svg { color: #e6edf3; background: #0d1117; } }`;

const styleOf = ({ stroke, isDashed }: Line): Plot.MarkOptions =>
  isDashed
    ? { stroke, strokeWidth: 2, strokeDasharray: "5 4" }
    : { stroke, strokeWidth: 7, strokeOpacity: 0.55 };

/** The time of a repeated call against the number of keys, as an SVG file that fits a phone. */
const chart = (read: ReadRecord, engine: string, method: Method): string => {
  const points = recordedRows(read, engine).filter(
    (row) => row.method === method && isCharted(row.work),
  );
  const lines = linesOf(patched.includes(engine), method);
  const title = `Time of Object.${method} on ${titleOf(engine)}${points.length > 0 ? "" : ": not run"}`;
  const corner = { frameAnchor: "top-left", lineAnchor: "middle" } as const;

  const { window } = new JSDOM();
  const svg = Plot.plot({
    document: window.document,
    ariaLabel: title,
    width: 360,
    height: 340,
    marginTop: 92,
    marginRight: 28,
    marginBottom: 48,
    marginLeft: 60,
    style: { fontSize: "13px" },
    x: {
      type: "log",
      domain: [5, 200_000],
      label: "Number of keys",
      labelAnchor: "center",
      labelArrow: "none",
      labelOffset: 42,
      ticks: [10, 1000, 100_000],
      tickFormat: ",",
      grid: true,
    },
    y: {
      type: "log",
      domain: [0.3, 1e9],
      label: null,
      ticks: [1, 1e3, 1e6, 1e9],
      tickFormat: duration,
      grid: true,
    },
    marks: [
      Plot.text([title], { ...corner, dx: -52, dy: -76, fontSize: 14, fontWeight: "bold" }),
      lines.map((line) => {
        // The legend has a column for ours, and one for the peers.
        const column = lines.filter(({ isDashed }) => isDashed === line.isDashed);
        const [dx, dy] = [line.isDashed ? 58 : -52, 20 * column.indexOf(line) - 48];
        return [
          Plot.line(points, {
            ...styleOf(line),
            x: (row) => keyCountOf(row.work.input),
            y: (row) => median(runsOf(row, line.contender)),
          }),
          Plot.dot([0], {
            ...corner,
            ...styleOf(line),
            symbol: { draw: (path: CanvasPath) => (path.moveTo(0, 0), path.lineTo(23, 0)) },
            dx,
            dy,
          }),
          Plot.text([line.label], { ...corner, dx: dx + 30, dy }),
        ];
      }),
    ],
  });
  svg.querySelector("style")!.append(theme);
  // Further digits could differ between versions of Node.
  const text = new window.XMLSerializer().serializeToString(svg);
  return `${text.replace(/\d+\.\d{3,}/g, (number) => Number(number).toFixed(2))}\n`;
};

/** The text of each chart, by its path. */
export const charts = (read: ReadRecord): Map<string, string> =>
  new Map(
    Object.entries(chartPaths).flatMap(([engine, start]) =>
      methods.map((method) => [`${start}-${method}.svg`, chart(read, engine, method)] as const),
    ),
  );
