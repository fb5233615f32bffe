import { buildPackage } from "../../scripts/lib/build-package.ts";
import { main } from "../../scripts/lib/cli.ts";
import { writeFiles } from "../../scripts/lib/files.ts";
import { packTarball, tarballName } from "../../scripts/tarball/pack.ts";
import { readSource } from "./paths.ts";

const help = `
Usage: npm run site
       npm run spec

The first writes the site to out/, starting at out/index.html: the manual, the draft, "Try it", "Run
the suite" and the packed package. It fails on a broken link. The second, which passes --spec, writes
only the draft, as out/spec.html. Both lint the draft strictly.
`;

const writeSpec = async (): Promise<void> => {
  const { draft } = await import("./spec-page.ts");
  writeFiles(new Map([["out/spec.html", draft("spec/index.emu").serialize()]]), []);
  console.log("Wrote out/spec.html.");
};

const writeSite = async (): Promise<void> => {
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
    ["assets/site.css", readSource("site/site.css")],
    ["assets/copy.js", readSource("site/copy.js")],
    ["licences.html", licencesPage(packages)],
    [tarballName, packTarball()],
  ]);

  // out/ also holds other commands' reports, so only these folders are cleared of old files.
  const folders = ["out/assets", "out/docs", "out/native", "out/source"];
  writeFiles(new Map([...files].map(([file, contents]) => [`out/${file}`, contents])), folders);
  console.log(`Wrote ${files.size} files. Open out/index.html.`);
};

await main(help, { spec: { type: "boolean" } }, ({ spec }) => (spec ? writeSpec() : writeSite()));
