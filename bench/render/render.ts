// Turns the records into the generated parts of the pages. It runs no engine, and times nothing.
import { writeParts, type Parts } from "../../scripts/lib/markdown.ts";
import { readRecord, type ReadRecord } from "../../scripts/lib/records.ts";
import { programParts } from "../programs/parts.ts";

const renderers: ((read: ReadRecord) => Parts)[] = [programParts];

export const parts = (read: ReadRecord): Parts =>
  Object.assign({}, ...renderers.map((renderer) => renderer(read)));

export const render = (): Promise<void> => writeParts(parts(readRecord));
