import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { JSDOM, VirtualConsole } from "jsdom";
import { inProject, require } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { iconLink, siteNav, type Rendered } from "./layout.ts";
import { addressOf, readSource, relink } from "./paths.ts";
import { bindFigures } from "./text.ts";

const ecmarkup = (source: string): string => {
  const page = path.join(makeScratch(), "spec.html");
  const { status, stderr } = spawnSync(
    process.execPath,
    [
      require.resolve("ecmarkup/bin/ecmarkup.js"),
      "--load-biblio=@tc39/ecma262-biblio",
      "--lint-spec",
      "--strict",
      "--assets=inline",
      source,
      page,
    ],
    { cwd: inProject(), encoding: "utf8" },
  );
  if (status !== 0) throw new UserError(stderr);
  return fs.readFileSync(page, "utf8");
};

/** The draft, as one self-contained page. From out/, its links lead to the repository's files. */
export const draft = (source: string): JSDOM => {
  // With a console of its own, jsdom keeps quiet about CSS that it cannot parse.
  const page = new JSDOM(ecmarkup(source), { virtualConsole: new VirtualConsole() });
  const { document } = page.window;

  // ecmarkup dresses a page as an Ecma standard, with a logo, fonts, and a copyright line in print.
  // It also imports highlighting themes from a CDN.
  document.querySelector('[property="og:image"]')?.remove();
  for (const style of document.querySelectorAll("style")) {
    if (/^\s*@media print/.test(style.textContent)) style.remove();
    else style.textContent = style.textContent.replace(/@import [^;]+;|@font-face {[^}]+}/g, "");
  }

  // ecmarkup's script finds a clause only as a clause's child, and a heading only as its child.
  for (const clause of document.querySelectorAll("ins.block > emu-clause:only-child")) {
    const insertion = clause.parentElement!;
    const heading = clause.querySelector("h1")!;
    heading.innerHTML = `<ins>${heading.innerHTML}</ins>`;
    insertion.replaceWith(clause);
    insertion.replaceChildren(...clause.childNodes);
    clause.append(heading, insertion);
  }
  document.body.insertAdjacentHTML(
    "beforeend",
    `<script>${readSource("site/spec-menu.js")}</script>`,
  );

  document.head.insertAdjacentHTML(
    "beforeend",
    `${iconLink}<style>${readSource("site/spec.css")}</style>`,
  );
  document.getElementById("menu")!.setAttribute("role", "navigation");
  const text = document.getElementById("spec-container")!;
  text.setAttribute("role", "main");
  bindFigures(text);
  return page;
};

/** The draft as a part of the site. */
export const specPage = (source: string): Rendered => {
  const page = draft(source);
  const text = page.window.document.getElementById("spec-container")!;
  const links = relink(text, source);
  text.insertAdjacentHTML("afterbegin", siteNav(addressOf(source)));
  return { contents: page.serialize(), links };
};
