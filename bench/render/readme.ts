// The generated parts of the README.
import { uniq } from "es-toolkit";
import type { Parts } from "../../scripts/lib/markdown.ts";
import type { ReadRecord } from "../../scripts/lib/records.ts";
import { list, noFigure } from "../format.ts";
import { programHeadlines } from "../programs/tables.ts";
import { ours } from "../speed/contenders.ts";
import { smallInputs } from "../speed/inputs.ts";
import { polyfilled } from "../speed/platforms.ts";
import { ranked, verdict, worst } from "../speed/ratios.ts";
import { builtInsTimed, timed, type Timed, type WeightRecord } from "../speed/recorded.ts";
import { auto } from "../speed/weight.ts";
import { typicalOn } from "./performance.ts";

/** The range of the engines' typical results, and the worst case of all. */
const callHeadline = (subject: string, engines: Timed[]): string => {
  const small = ranked(engines.flatMap(({ rows }) => typicalOn(smallInputs, rows) ?? []));
  if (small.length === 0) return `${subject}: ${noFigure}.`;
  const missing = engines.filter(({ rows }) => rows.length === 0).map(({ title }) => title);
  const gaps = missing.length > 0 ? ` (${noFigure} on ${list(missing)})` : "";
  const range = uniq([verdict(small[0]!), verdict(worst(small))]).join(" to ");
  const lost = worst(ranked(engines.flatMap(({ rows }) => rows)));
  const { title } = engines.find(({ rows }) => rows.includes(lost))!;
  return `${subject}, against \`Object.keys(o).length\` on a small object: ${range}, by engine${gaps}. The worst case of any input is ${verdict(lost)}, in ${title}.`;
};

const weightHeadline = (read: ReadRecord): string => {
  const weights = read<WeightRecord>("weight")?.weights;
  if (!weights) return `Size of the polyfill in a bundle: ${noFigure}.`;
  const [plain, installing] = [ours, auto].map((entry) =>
    weights.find(({ name }) => name === entry)!.browser.toLocaleString("en"),
  );
  return `Minified for browsers, the plain import takes ${plain} bytes, and \`${auto}\` ${installing}.`;
};

export const readmeParts = (read: ReadRecord): Parts => {
  const sentences = [
    ...programHeadlines(read),
    callHeadline("A built-in", builtInsTimed(read)),
    callHeadline(
      "The polyfill",
      polyfilled.map((engine) => timed(read, engine)),
    ),
    weightHeadline(read),
  ];
  return { headline: sentences.map((it) => `- ${it}`).join("\n") };
};
