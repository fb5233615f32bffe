import * as Plot from "@observablehq/plot";
import { median } from "es-toolkit";
import { JSDOM } from "jsdom";
import type { ReadRecord } from "../../scripts/lib/records.ts";
import { duration, noFigure } from "../format.ts";
import { isCharted } from "../speed/cases.ts";
import { contenders, idiom, ours } from "../speed/contenders.ts";
import { runsOf, type Row } from "../speed/ratios.ts";
import { timed } from "../speed/recorded.ts";

export const chartPath = "docs/counting-loop.svg";

// The chart paints its own background, so it is readable whichever theme the page has.
const theme = `
  svg { color: #1f2328; background: #fff; }
  @media (prefers-color-scheme: dark) { svg { color: #e6edf3; background: #0d1117; } }`;

/** The time of a loop that counts after each key that it adds, as an SVG file that fits a phone. */
export const chart = (read: ReadRecord): string => {
  const { title: engine, rows } = timed(read, "v8-builtin");
  const points = rows.filter(({ work }) => isCharted(work));
  const title = `Counting after each new key, on ${points.length > 0 ? engine : `V8: ${noFigure}`}`;

  const lines = Object.entries({ [idiom]: "#e08a1e", [ours]: "#2f81f7" }).map(([name, stroke]) => {
    const total = (row: Row): number => median(runsOf(row, name)) * row.work.count!;
    const place = { x: (row: Row) => row.work.count, y: (row: Row) => total(row) / 1e9 };
    const text = (row: Row): string => `${contenders[name]!.size}: ${duration(total(row))}`;
    return [
      Plot.line(points, { ...place, stroke, strokeWidth: 3 }),
      Plot.text(points.slice(-1), { ...place, text, textAnchor: "end", dy: -14 }),
    ];
  });

  const { window } = new JSDOM();
  const svg = Plot.plot({
    document: window.document,
    ariaLabel: title,
    width: 360,
    height: 300,
    marginTop: 64,
    marginRight: 28,
    marginBottom: 48,
    marginLeft: 64,
    style: { fontSize: "13px" },
    x: {
      label: "Keys added",
      labelAnchor: "center",
      labelArrow: "none",
      labelOffset: 42,
      ticks: 4,
    },
    y: { label: null, zero: true, ticks: 4, tickFormat: (it) => `${it} s`, grid: true },
    marks: [
      Plot.text([title], { frameAnchor: "top-left", dx: -56, dy: -54, fontWeight: "bold" }),
      lines,
    ],
  });
  svg.querySelector("style")!.append(theme);
  // Further digits could differ between versions of Node.
  const text = new window.XMLSerializer().serializeToString(svg);
  return `${text.replace(/\d+\.\d{3,}/g, (number) => Number(number).toFixed(2))}\n`;
};
