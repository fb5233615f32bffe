import fs from "node:fs";
import { inProject } from "../../scripts/lib/project.ts";
import { filesBelow } from "../../scripts/lib/files.ts";

export const read = (...parts) => fs.readFileSync(inProject(...parts), "utf8");

/** The files below a folder, relative to it. */
export const filesIn = (folder) => filesBelow(inProject(folder));

export const pages = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  "native/README.md",
  ...filesIn("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
