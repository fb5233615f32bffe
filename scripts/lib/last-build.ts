// What the last build read and wrote, which tells whether another is needed.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { filesBelow, replaceFile } from "./files.ts";
import { inProject } from "./project.ts";

type LastBuild = { sources: string; files: string[]; contents: string };

const noteFile = inProject("node_modules/.cache/object-size/build.json");

const hashOf = (files: string[]): string => {
  const hash = createHash("sha256");
  for (const file of files.filter((file) => fs.existsSync(inProject(file)))) {
    hash.update(`${file}\0`).update(fs.readFileSync(inProject(file)));
  }
  return hash.digest("hex");
};

export const hashOfSources = (): string =>
  hashOf([
    ...["src", "polyfill", "eslint", "scripts/build", "scripts/lib"]
      .flatMap((folder) => filesBelow(inProject(folder)).map((file) => `${folder}/${file}`))
      .filter((file) => file.endsWith(".ts")),
    "package.json",
    "tsconfig.json",
    // npm's list of the versions that are installed.
    "node_modules/.package-lock.json",
  ]);

export const noteBuild = (sources: string, files: string[]): void => {
  const build: LastBuild = { sources, files, contents: hashOf(files) };
  replaceFile(noteFile, JSON.stringify(build));
};

/** Whether the last build had these sources, and all of its files are as it left them. */
export const isBuilt = (): boolean => {
  try {
    const { sources, files, contents }: LastBuild = JSON.parse(fs.readFileSync(noteFile, "utf8"));
    return sources === hashOfSources() && contents === hashOf(files);
  } catch {
    // There is no note that can be read.
    return false;
  }
};
