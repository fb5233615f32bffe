// Projects with the tarball installed, and the parts of docs/lint-rule.md that set them up.
import fs from "node:fs";
import path from "node:path";
import { writeAll } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { expand } from "../eslint/support/rule-cases.js";
import { read } from "../support/files.js";
import { exec, newProject, tarball } from "./app.js";

export const page = read("docs/lint-rule.md");

/** A block of the page, by the comment on its first line. */
export const shown = (comment) => page.split(`// ${comment}\n`)[1].split("```")[0];

/** The page's shell commands that hold this text. */
export const commandsWith = (text) =>
  page.match(/(?<=```sh\n)[^]+?(?=```)/g).find((sh) => sh.includes(text));

export const installed = (name) =>
  ["test/package/node_modules", "node_modules"]
    .map((at) => inProject(at, name))
    .find(fs.existsSync);

export const linters = {
  "ESLint 8": installed("eslint-8/bin/eslint.js"),
  "ESLint 9": installed("eslint-9/bin/eslint.js"),
  "ESLint 10": installed("eslint/bin/eslint.js"),
  oxlint: installed("oxlint/bin/oxlint"),
};

/** A project with these files, in which COUNT stands for the idiom, and links to these packages. */
export const projectWith = (files, packages = []) => {
  const folder = newProject();
  const inFolder = (...parts) => path.join(folder, ...parts);
  const write = (name, text) => writeAll([[inFolder(name), expand(text)]]);
  for (const [name, text] of Object.entries(files)) write(name, text);
  exec(folder, "npm", "install", "--prefer-offline", tarball);
  const link = (name, as = name) => {
    fs.mkdirSync(path.dirname(inFolder("node_modules", as)), { recursive: true });
    fs.symlinkSync(installed(name), inFolder("node_modules", as));
  };
  for (const name of packages) link(name);
  return {
    folder,
    link,
    write,
    read: (name) => fs.readFileSync(inFolder(name), "utf8"),
    node: (...args) => exec(folder, process.execPath, ...args),
  };
};

export const configWith = (form, ...others) => `import objectSize from "object-size/eslint-plugin";
  export default [${[...others, `objectSize.configs.${form}`]}];`;
