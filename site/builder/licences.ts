import fs from "node:fs";
import { escape } from "es-toolkit";
import { inProject } from "../../scripts/lib/project.ts";
import { codeBlock } from "./highlight.ts";
import { layout } from "./layout.ts";
import { readSource } from "./paths.ts";

const section = (folder: string): string => {
  const { name, version } = JSON.parse(readSource(`${folder}/package.json`));
  const texts = fs
    .readdirSync(inProject(folder))
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => codeBlock(readSource(`${folder}/${file}`)));
  if (texts.length === 0) throw new Error(`The site holds ${name}, which has no licence file`);
  return `<h2>${escape(`${name} ${version}`)}</h2>\n${texts.join("\n")}`;
};

/** The licence of this project, and of each package whose code is in the site. */
export const licencesPage = (bundled: Set<string>): string => {
  const folders = [".", ...bundled, "node_modules/ecmarkup", "node_modules/test262-harness"];
  const main = `<h1>Licences</h1>
<p>This site includes code from the packages below. “Run the suite” also includes test262’s harness
files, copied from the test262-harness package. They keep their copyright lines, and are under
<a href="https://github.com/tc39/test262/blob/main/LICENSE">test262’s BSD licence</a>.</p>
${folders.map(section).join("\n")}`;
  return layout({ address: "licences.html", title: "Licences", main });
};
