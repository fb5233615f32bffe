import { escape } from "es-toolkit";
import { licenceOf } from "../../scripts/lib/licences.ts";
import { codeBlock } from "./highlight.ts";
import { layout } from "./layout.ts";

const section = (folder: string): string => {
  const { title, texts } = licenceOf(folder);
  return [`<h2>${escape(title)}</h2>`, ...texts.map((text) => codeBlock(text))].join("\n");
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
