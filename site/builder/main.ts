import fs from "node:fs";
import { buildPackage } from "../../scripts/lib/build-package.ts";
import { main } from "../../scripts/lib/cli.ts";
import { writeFiles } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { packTarball, tarballName } from "../../scripts/tarball/pack.ts";

const help = `
Usage: npm run site

Writes the site to out/, starting at out/index.html: the manual, the draft, "Try it", "Run the
suite" and the packed package. It lints the draft strictly, and fails on a broken link.
`;

await main(help, {}, async () => {
  buildPackage();
  // Imported late: they load the built package, and would keep --help waiting.
  const { bundleScripts } = await import("./bundles.ts");
  const { licencesPage } = await import("./licences.ts");
  const { renderFrom } = await import("./pages.ts");

  const { scripts, packages } = await bundleScripts();
  const pages = renderFrom(["README.md", "spec/index.emu", "site/try.html", "site/suite.html"]);
  const files = new Map<string, string | Buffer>([
    ...pages,
    ...scripts,
    ["assets/site.css", fs.readFileSync(inProject("site/site.css"))],
    ["assets/copy.js", fs.readFileSync(inProject("site/copy.js"))],
    ["licences.html", licencesPage(packages)],
    [tarballName, packTarball()],
  ]);

  // out/ also holds other commands' reports, so only these folders are cleared of old files.
  const folders = ["out/assets", "out/docs", "out/native", "out/source"];
  writeFiles(new Map([...files].map(([file, contents]) => [`out/${file}`, contents])), folders);
  console.log(`Wrote ${files.size} files. Open out/index.html, or out/spec.html for the draft.`);
});
