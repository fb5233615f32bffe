import fs from "node:fs";
import { inProject, withSlashes } from "../../scripts/lib/project.ts";

export const read = (...parts) => fs.readFileSync(inProject(...parts), "utf8");

/** The files below a folder, relative to it. */
export const filesIn = (folder) =>
  fs
    .readdirSync(inProject(folder), { recursive: true })
    .filter((file) => fs.statSync(inProject(folder, file)).isFile())
    .map(withSlashes)
    .sort();

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...filesIn("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
