// Projects with the tarball installed, and the parts of docs/lint-rule.md that set them up.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { writeAll } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { globalRules } from "../eslint/support/forms.js";
import { expand } from "../eslint/support/rule-cases.js";
import { read } from "../support/files.js";
import { exec, newProject, tarball } from "./app.js";

export const page = read("docs/lint-rule.md");

/** A block of the page, by the comment on its first line. */
export const shown = (comment) => page.split(`// ${comment}\n`)[1].split("```")[0];

/** The page's shell commands that hold this text. */
export const commandsWith = (text) =>
  page.match(/(?<=```sh\n)[^]+?(?=```)/g).find((sh) => sh.includes(text));

/** The page's config for oxlint, changed as the page says for the global methods. */
export const globalOxlintConfig = shown(".oxlintrc.json").replace(
  '"import": true',
  '"import": false',
);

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
  /** Runs the page's commands for a linter. Returns its last report, and what git shows. */
  const follow = (linter) => {
    const [install, fix, diff] = commandsWith(`npx ${linter}`).trim().split("\n");
    // The lockfile's versions stand in for what the command would install.
    for (const name of /^npm install --save-dev (.+)/.exec(install)[1].split(" ")) link(name);
    exec(folder, "npm", "rebuild", "--ignore-scripts", linter);
    exec(folder, "git", "init");
    exec(folder, "git", "add", ".");
    // Without a shell, so the commands can use the syntax of none.
    const run = (line) => {
      const [command, ...args] = line.split(" ");
      return spawnSync(command, args, { cwd: folder, encoding: "utf8" });
    };
    let report, changes, before;
    do {
      before = changes;
      report = run(fix);
      changes = run("git diff").stdout;
    } while (linter === "oxlint" && changes !== before);
    return { report, changed: run(diff).stdout };
  };
  return {
    folder,
    follow,
    link,
    write,
    read: (name) => fs.readFileSync(inFolder(name), "utf8"),
    node: (...args) => exec(folder, process.execPath, ...args),
  };
};

/** An entry of ESLint's config, as text. */
export const entryFor = (form) =>
  form === "global"
    ? `{ ...objectSize.configs.recommended, rules: ${JSON.stringify(globalRules)} }`
    : `objectSize.configs.${form}`;

export const configWith = (form, ...others) => `import objectSize from "object-size/eslint-plugin";
  export default [${[...others, entryFor(form)]}];`;
