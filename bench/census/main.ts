import fs from "node:fs";
import { installPackages } from "../install.ts";
import { sourcesByPackage } from "./packages.ts";
import { censusTable, type Census, type Share } from "./table.ts";
import { usesInFile, withoutDuplicates, type Use } from "./uses.ts";
import { main } from "../../scripts/lib/cli.ts";
import { formatted } from "../../scripts/lib/markdown.ts";
import { progress } from "../../scripts/lib/progress.ts";
import { inProject, typedPath } from "../../scripts/lib/project.ts";
import { stamp, writeRecord } from "../../scripts/lib/records.ts";
import { UserError } from "../../scripts/lib/user-error.ts";

const help = `
Usage: npm run census -- [options]

Runs the lint rule over the packages of the root and of test/package, and reports how many use
Object.keys(o).length, and what share of the uses only ask whether it is zero. It first installs the
packages of test/package, if they are missing. docs/explainer.md gives the method.

  --folder <path>  Count the JavaScript and TypeScript below this folder instead
  --update-docs    Also replace records/census.json, and render the pages
`;

const options = { folder: { type: "string" }, "update-docs": { type: "boolean" } } as const;

const foldersToCount = (folder: string | undefined): string[] => {
  if (folder === undefined) {
    installPackages("test/package");
    return [inProject("node_modules"), inProject("test/package/node_modules")];
  }
  const named = typedPath(folder);
  if (!fs.existsSync(named) || !fs.statSync(named).isDirectory()) {
    throw new UserError(`${named} is not a folder.`);
  }
  return [named];
};

const share = <T>(items: T[], test: (item: T) => boolean): Share => ({
  count: items.filter(test).length,
  of: items.length,
});

const asksIfEmpty = (use: Use): boolean => use.asksIfEmpty;

const census = (folders: string[]): Census => {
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
  return {
    packages: share(distinct, (uses) => uses.length > 0),
    packagesForZero: share(users, (uses) => uses.every(asksIfEmpty)),
    usesForZero: share(users.flat(), asksIfEmpty),
    usesWithDuplicates: share(all, asksIfEmpty),
  };
};

await main(help, options, async ({ folder, "update-docs": updateDocs }) => {
  if (updateDocs && folder !== undefined) {
    throw new UserError("The explainer counts the installed packages: leave out --folder.");
  }
  const when = stamp(`Node ${process.versions.node}`);
  const figures = census(foldersToCount(folder));
  console.log((await formatted(censusTable(figures), "census.md")).trim());
  if (!updateDocs) return;
  await writeRecord("census", { ...when, ...figures });
  // Imported late, because the charts' libraries load slowly.
  const { render } = await import("../render/render.ts");
  await render();
});
