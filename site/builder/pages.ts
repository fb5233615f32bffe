import fs from "node:fs";
import { inProject } from "../../scripts/lib/project.ts";
import type { Rendered } from "./layout.ts";
import { manualPage } from "./manual-page.ts";
import { addressOf, isImage, isManual } from "./paths.ts";
import { sourcePage } from "./source-page.ts";
import { specPage } from "./spec-page.ts";
import { toolPage } from "./tool-page.ts";

const render = (source: string): Rendered => {
  if (source === "spec/index.emu") return specPage(source);
  if (isImage(source)) return { contents: fs.readFileSync(inProject(source)), links: [] };
  if (isManual(source)) return manualPage(source);
  return addressOf(source).startsWith("source/") ? sourcePage(source) : toolPage(source);
};

/** Renders these sources and all that they lead to, so that no link dangles. Keyed by address. */
export const renderFrom = (starts: string[]): Map<string, Rendered["contents"]> => {
  const files = new Map<string, Rendered["contents"]>();
  const sources = new Set(starts);
  for (const source of sources) {
    const { contents, links } = render(source);
    files.set(addressOf(source), contents);
    for (const link of links) sources.add(link);
  }
  return files;
};
