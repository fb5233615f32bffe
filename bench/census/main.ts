import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { sourcesByPackage } from "./packages.ts";
import { usesInFile, withoutDuplicates, type Use } from "./uses.ts";
import { main } from "../../scripts/lib/cli.ts";
import { formatted, table, writeGenerated } from "../../scripts/lib/markdown.ts";
import { progress } from "../../scripts/lib/progress.ts";
import { inProject, typedPath } from "../../scripts/lib/project.ts";
import { UserError } from "../../scripts/lib/user-error.ts";

const help = `
Usage: npm run census -- [options]

Runs the lint rule over the packages of this repository's two lockfiles, and reports how many use
Object.keys(o).length, and what share of the uses only ask whether it is zero. It first installs the
packages of test/package, if they are missing. docs/explainer.md gives the method.

  --folder <path>  Count the JavaScript and TypeScript below this folder instead
  --update-docs    Also write the figures to docs/explainer.md
`;

const options = { folder: { type: "string" }, "update-docs": { type: "boolean" } } as const;

const installTestPackages = (): void => {
  // npm writes this file last, so an interrupted install does not count.
  if (fs.existsSync(inProject("test/package/node_modules/.package-lock.json"))) return;
  const command = "npm ci --prefix test/package";
  console.error(`Running ${command}`);
  const { status } = spawnSync(command, { cwd: inProject(), shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new UserError(`${command} failed, so there is no census.`);
};

const foldersToCount = (folder: string | undefined): string[] => {
  if (folder === undefined) {
    installTestPackages();
    return [inProject("node_modules"), inProject("test/package/node_modules")];
  }
  const named = typedPath(folder);
  if (!fs.existsSync(named) || !fs.statSync(named).isDirectory()) {
    throw new UserError(`${named} is not a folder.`);
  }
  return [named];
};

/** A row of the table: how many of the items pass a test. */
const share = <T>(label: string, items: T[], test: (item: T) => boolean): string[] => {
  const count = items.filter(test).length;
  const percent = items.length > 0 ? `${Math.round((100 * count) / items.length)}%` : "";
  return [label, `${count} of ${items.length}`, percent];
};

const asksIfEmpty = (use: Use): boolean => use.asksIfEmpty;

const census = (folders: string[]): string => {
  const sources = sourcesByPackage(folders);
  if (sources.size === 0) throw new UserError(`${folders[0]} has no JavaScript or TypeScript.`);

  const step = progress("Packages", sources.size);
  const packages = [...sources.values()].map((files) => {
    step();
    return files.flatMap((file) => {
      const found = usesInFile(file);
      if (!found) console.error(`Skipped ${file}, which does not parse.`);
      return found ?? [];
    });
  });

  const distinct = packages.map(withoutDuplicates);
  const users = distinct.filter((uses) => uses.length > 0);
  const all = packages.flat().flatMap(({ uses }) => uses);
  return table(
    ["Census", "Count", "Share"],
    [
      share("Packages that use the idiom", distinct, (uses) => uses.length > 0),
      share("Of those, packages that only ever test for zero", users, (u) => u.every(asksIfEmpty)),
      share("Uses that only test for zero", users.flat(), asksIfEmpty),
      share("The same, with duplicate builds left in", all, asksIfEmpty),
    ],
  );
};

await main(help, options, async ({ folder, "update-docs": updateDocs }) => {
  if (updateDocs && folder !== undefined) {
    throw new UserError("The explainer counts the installed packages: leave out --folder.");
  }
  const figures = census(foldersToCount(folder));
  console.log((await formatted(figures, "census.md")).trim());
  if (updateDocs) await writeGenerated("docs/explainer.md", figures);
});
