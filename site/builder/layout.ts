import { escape } from "es-toolkit";
import { hrefFrom } from "./paths.ts";

/** A file of the site, and the sources that it links to. */
export type Rendered = { contents: string | Buffer; links: string[] };

/** The title is text. The other parts are HTML. */
type Page = { address: string; title: string; main: string; head?: string; sidebar?: string };

const parts = {
  "index.html": "Manual",
  "spec.html": "Spec",
  "try.html": "Try it",
  "suite.html": "Run the suite",
};

/** Without it, a browser asks for /favicon.ico, which may be outside the site. */
export const noIcon = '<link rel="icon" href="data:,">';

export const link = (page: string, address: string, text: string): string =>
  `<a href="${hrefFrom(page, address)}"${page === address ? ' aria-current="page"' : ""}>${escape(text)}</a>`;

export const siteNav = (page: string): string =>
  `<nav id="site" aria-label="Site">${Object.entries(parts)
    .map(([address, text]) => link(page, address, text))
    .join(" ")}</nav>`;

export const layout = ({
  address,
  title,
  main,
  head = "",
  sidebar = "",
}: Page): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · Object.size and Object.isEmpty</title>
${noIcon}${head}
<link rel="stylesheet" href="${hrefFrom(address, "assets/site.css")}">
<header>
${sidebar && '<a class="skip" href="#main">Skip to the text</a>'}
<p><b>Object.size and Object.isEmpty</b> An independent draft, not presented to TC39</p>
${siteNav(address)}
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
