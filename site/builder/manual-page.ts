import { escape } from "es-toolkit";
import Slugger from "github-slugger";
import { Marked } from "marked";
import { tarballName } from "../../scripts/tarball/pack.ts";
import { codeBlock } from "./highlight.ts";
import { layout, link, type Rendered } from "./layout.ts";
import { addressOf, isManual, readSource, relink } from "./paths.ts";
import { layOutTable } from "./tables.ts";
import { bindFigures, bindFlags, parseText } from "./text.ts";

const markdown = new Marked({ renderer: { code: ({ text, lang }) => codeBlock(text, lang) } });

const parse = (source: string): Element =>
  parseText(markdown.parse(readSource(source), { async: false }));

/** Each page's name, by source: the README, and those in its table. */
const contents = (): Map<string, string> => {
  const names = new Map([["README.md", "Overview"]]);
  for (const anchor of parse("README.md").querySelectorAll("td:first-child > a")) {
    const source = anchor.getAttribute("href")!;
    if (isManual(source)) names.set(source, anchor.textContent);
  }
  return names;
};

const sidebar = (current: string, text: Element, pages: Map<string, string>): string => {
  const sections = [...text.querySelectorAll("h2")]
    .map(({ id, textContent }) => `<li><a href="#${id}">${escape(textContent)}</a></li>`)
    .join("");
  const items = [...pages].map(([source, name]) => {
    const inner = source === current && sections ? `<ul>${sections}</ul>` : "";
    return `<li>${link(addressOf(current), addressOf(source), name)}${inner}</li>`;
  });
  // The list is beside the <details>, so that a wide screen can show it while that is closed.
  const fold = "<details><summary>Pages of the manual</summary></details>";
  return `<nav id="manual" aria-label="Manual">${fold}<ul>${items.join("\n")}</ul></nav>`;
};

/** The README cannot have these, because a code host has neither the pages nor the tarball. */
const buttons = `<p class="actions">
<a class="button primary" href="try.html">Try it</a>
<a class="button" href="spec.html">Read the spec</a>
<a class="button" href="${tarballName}" download>Download</a>
</p>`;
const download = `<a href="${tarballName}" download>tarball</a>`;

export const manualPage = (source: string): Rendered => {
  const text = parse(source);
  const slugger = new Slugger();
  for (const heading of text.querySelectorAll("h1, h2, h3, h4, h5, h6")) {
    heading.id = slugger.slug(heading.textContent);
    if (heading.querySelector("a")) continue;
    heading.innerHTML = `<a href="#${heading.id}">${heading.innerHTML}</a>`;
  }
  // After the headings have their ids, which a no-break space would change.
  bindFigures(text);
  bindFlags(text);
  text.querySelectorAll("table").forEach(layOutTable);

  const pages = contents();
  const links = [...relink(text, source), ...pages.keys()];
  if (source === "README.md") {
    for (const it of text.querySelectorAll("p")) {
      it.innerHTML = it.innerHTML.replace(/\btarball\b(?![^<]*<\/(a|code)>)/, download);
    }
    const lead = text.querySelector("p")!;
    lead.className = "lead";
    lead.insertAdjacentHTML("afterend", buttons);
  }
  const title = text.querySelector("h1")?.textContent ?? source;
  const page = { address: addressOf(source), title, main: text.innerHTML };
  return { contents: layout({ ...page, sidebar: sidebar(source, text, pages) }), links };
};
