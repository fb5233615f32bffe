// A "source" is a path in the repository, and an "address" is a path in the site.
import fs from "node:fs";
import { posix } from "node:path";
import { inProject } from "../../scripts/lib/project.ts";
import { UserError } from "../../scripts/lib/user-error.ts";

export const readSource = (source: string): string => fs.readFileSync(inProject(source), "utf8");

export const isImage = (source: string): boolean => /\.(svg|png|jpe?g|gif|webp)$/.test(source);

export const isManual = (source: string): boolean =>
  /^(docs\/.+|(native\/)?[^/]+)\.md$/.test(source);

export const addressOf = (source: string): string => {
  if (source === "spec/index.emu") return "spec.html";
  if (/^site\/[^/]+\.html$/.test(source)) return posix.basename(source);
  if (isManual(source))
    return source.toLowerCase().replace(/md$/, "html").replace("readme", "index");
  if (isImage(source)) return `assets/${source}`;
  // Some static hosts hide a name that starts with a dot.
  return `source/${source.replace(/(?<=^|\/)\./g, "dot-")}.html`;
};

/** Relative, so that the site works from disk and under any path. */
export const hrefFrom = (page: string, address: string): string =>
  encodeURI(posix.relative(posix.dirname(page), address));

/** Points a page's relative links and images at the site, and returns the sources that they name. */
export const relink = (root: ParentNode, source: string): string[] =>
  ["href", "src", "srcset"].flatMap((attribute) =>
    [...root.querySelectorAll(`[${attribute}]`)].flatMap((element) => {
      const link = element.getAttribute(attribute)!;
      if (/^(#|\/\/|[a-z]+:)/i.test(link)) return [];
      const { pathname, hash } = new URL(link, `file:///${source}`);
      const target = decodeURI(pathname).replace(/^\/|\/$/g, "");
      if (!target || !fs.existsSync(inProject(target))) {
        throw new UserError(`${source} links to ${link}, which is not in the repository.`);
      }
      element.setAttribute(attribute, hrefFrom(addressOf(source), addressOf(target)) + hash);
      return target;
    }),
  );
