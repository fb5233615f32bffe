import { escape } from "es-toolkit";
import { hrefFrom, readSource } from "./paths.ts";

/** A file of the site, and the sources that it links to. */
export type Rendered = { contents: string | Buffer; links: string[] };

/** The title is text. The other parts are HTML. */
type Page = { address: string; title: string; main: string; sidebar?: string };

const parts = {
  "index.html": "Manual",
  "spec.html": "Spec",
  "try.html": "Try it",
  "suite.html": "Run the suite",
};

/** Inline, so that the spec's page stays one file. */
const icon = `data:image/svg+xml;base64,${btoa(readSource("site/icon.svg"))}`;
export const iconLink = `<link rel="icon" href="${icon}">`;

export const link = (page: string, address: string, text: string, current = page): string => {
  const mark = address === current ? ` aria-current="${address === page ? "page" : true}"` : "";
  return `<a href="${hrefFrom(page, address)}"${mark}>${escape(text)}</a>`;
};

/** `part` is the first page of the part of the site that this page is in. */
export const siteNav = (page: string, part = page): string =>
  `<nav id="site" aria-label="Site">${Object.entries(parts)
    .map(([address, text]) => link(page, address, text, part))
    .join(" ")}</nav>`;

export const layout = ({ address, title, main, sidebar = "" }: Page): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · Object.size and Object.isEmpty</title>
${iconLink}
<link rel="stylesheet" href="${hrefFrom(address, "assets/site.css")}">
<script defer src="${hrefFrom(address, "assets/copy.js")}"></script>
<header>
${sidebar && '<a class="skip" href="#main">Skip to the text</a>'}
<a id="title" href="${hrefFrom(address, "index.html")}"><img src="${icon}" alt="">
<span>Object.size and Object.isEmpty <small>An independent draft, not presented to TC39</small></span></a>
${siteNav(address, sidebar ? "index.html" : address)}
</header>
<div class="columns">
${sidebar}
<main id="main">
${main}
</main>
</div>
<footer>${link(address, "licences.html", "Licences")}</footer>
</html>
`;
