import * as Plot from "@observablehq/plot";
import { JSDOM } from "jsdom";
import type { Method } from "./contenders.ts";
import { engines } from "./engines.ts";
import type { Row } from "./measure.ts";
import { multiple, ratio } from "./table.ts";

const calls = ["first", "repeated"];

/** The axis ends here. A point beyond it stands at the edge, with its figure. */
const least = 1 / 4;

// The chart paints its own background, so it is readable whichever theme the page has.
const theme = `
  svg { color: #1f2328; background: #fff; }
  @media (prefers-color-scheme: dark) { svg { color: #e6edf3; background: #0d1117; } }`;

/** One method's time over the idiom's, for each input and engine, as an SVG file. */
export const chart = (method: Method, rows: Row[]): string => {
  const points = rows.flatMap((row) =>
    row.method === method && "input" in row.work
      ? [{ ...row.work, engine: engines[row.engine]!.label, ratio: ratio(row) }]
      : [],
  );
  const labels = Object.values(engines).map(({ label }) => label);
  const place = {
    x: (point: { ratio: number }) => Math.max(point.ratio, least),
    y: "input",
    fx: "engine",
  };
  const marker = { stroke: "call", symbol: "call", r: 3.5, strokeWidth: 1.8 };
  const inLegend = { frameAnchor: "top-left", fx: () => labels[0], dy: -44 } as const;

  const { window } = new JSDOM();
  const title = `Time of ${method} over that of the idiom (log scale; left is faster)`;
  const svg = Plot.plot({
    document: window.document,
    ariaLabel: title,
    width: 860,
    height: 500,
    marginTop: 64,
    marginLeft: 100,
    marginBottom: 48,
    style: { fontSize: "13px" },
    x: {
      type: "log",
      domain: [least, Math.max(4, ...points.map((point) => point.ratio))],
      label: title,
      labelAnchor: "center",
      labelArrow: "none",
      inset: 14,
      ticks: [0.5, 1, 2, 4],
      tickFormat: multiple,
      grid: true,
    },
    y: { label: null, domain: points.map(({ input }) => input), padding: 0.6 },
    fx: { label: null, domain: labels, padding: 0.06 },
    color: { domain: calls, range: ["#d4760a", "#2f81f7"] },
    symbol: { domain: calls, range: ["square", "circle"] },
    marks: [
      Plot.frame({ strokeOpacity: 0.3 }),
      Plot.ruleX([1], { strokeOpacity: 0.6 }),
      calls.map((call, index) => {
        const own = points.filter((point) => point.call === call);
        const dy = 13 * index - 6;
        return [
          Plot.dot(own, { ...place, ...marker, dy }),
          Plot.text(
            own.filter((point) => point.ratio < least),
            {
              ...place,
              text: (point) => multiple(point.ratio),
              textAnchor: "start",
              dx: 8,
              dy,
              fontSize: 11,
            },
          ),
          Plot.dot([{ call }], { ...inLegend, ...marker, dx: 110 * index + 6 }),
          Plot.text([`${call} call`], { ...inLegend, dx: 110 * index + 16, lineAnchor: "middle" }),
        ];
      }),
    ],
  });
  svg.querySelector("style")!.append(theme);
  return `${new window.XMLSerializer().serializeToString(svg)}\n`;
};
