import fs from "node:fs";
import path from "node:path";
import { escape } from "es-toolkit";
import { inProject } from "../../scripts/lib/project.ts";
import { codeBlock } from "./highlight.ts";
import { layout, link, type Rendered } from "./layout.ts";
import { addressOf, readSource } from "./paths.ts";

/** A file or folder that the manual links to. The site cannot count on a repository beside it. */
export const sourcePage = (source: string): Rendered => {
  const address = addressOf(source);
  const isFolder = fs.statSync(inProject(source)).isDirectory();
  const links = isFolder ? fs.readdirSync(inProject(source)).map((it) => `${source}/${it}`) : [];
  const items = links.map((it) => `<li>${link(address, addressOf(it), path.basename(it))}</li>`);
  const body = isFolder
    ? `<ul>${items.join("\n")}</ul>`
    : codeBlock(readSource(source), path.extname(source).slice(1));
  const main = `<h1 class="path">${escape(source)}</h1>\n${body}`;
  return { contents: layout({ address, title: source, main }), links };
};
