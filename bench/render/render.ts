// Turns the records into the generated parts of the pages. It runs no engine, and times nothing.
import { matrixParts } from "../../runner/matrix.ts";
import { replaceFile } from "../../scripts/lib/files.ts";
import { writeParts, type Parts } from "../../scripts/lib/markdown.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { readRecord, type ReadRecord } from "../../scripts/lib/records.ts";
import { censusParts } from "../census/table.ts";
import { programParts } from "../programs/tables.ts";
import { chart, chartPath } from "./chart.ts";
import { speedParts } from "./performance.ts";
import { constantTimeParts } from "./constant-time.ts";
import { readmeParts } from "./readme.ts";

const renderers: ((read: ReadRecord) => Parts)[] = [
  censusParts,
  constantTimeParts,
  matrixParts,
  programParts,
  readmeParts,
  speedParts,
];

export const parts = (read: ReadRecord): Parts =>
  Object.assign({}, ...renderers.map((renderer) => renderer(read)));

export const render = async (): Promise<void> => {
  const image = chart(readRecord);
  await writeParts(parts(readRecord));
  replaceFile(inProject(chartPath), image);
};
