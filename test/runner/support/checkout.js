import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { inProject } from "../../../scripts/lib/project.ts";
import { makeScratch } from "../../../scripts/lib/scratch.ts";

/** Some file systems have no links to folders, and nor has Wine. */
export const canCopyCheckout = () => {
  try {
    fs.symlinkSync(makeScratch(), path.join(makeScratch(), "link"), "junction");
    return true;
  } catch (error) {
    if (error.code === "ENOTSUP") return false;
    throw error;
  }
};

/** A built copy of the checkout that a test may change, whose suite is the one file size/name.js. */
export const copyCheckout = () => {
  const copy = makeScratch();
  const add = (name, filter) =>
    fs.cpSync(inProject(name), path.join(copy, name), { recursive: true, filter });
  for (const name of fs.readdirSync(inProject())) {
    if ([".git", "node_modules", "out", "test"].includes(name)) continue;
    add(
      name,
      (file) => ![inProject("test262/test"), inProject("test262/templates")].includes(file),
    );
  }
  add("test262/test/built-ins/Object/size/name.js");

  // The packages are shared, but not the record of the last build.
  add("node_modules/.package-lock.json");
  add("node_modules/.cache/object-size");
  for (const name of fs.readdirSync(inProject("node_modules"))) {
    const link = path.join(copy, "node_modules", name);
    if (!fs.existsSync(link)) fs.symlinkSync(inProject("node_modules", name), link, "junction");
  }
  return copy;
};

export const npmRun = (checkout, command) =>
  spawnSync(`npm run -s ${command}`, { cwd: checkout, shell: true, encoding: "utf8" });

/** When a file, or a folder and all that is in it, was last written. It does not follow links. */
export const timesIn = (file) => {
  const stats = fs.lstatSync(file);
  const names = stats.isDirectory() ? fs.readdirSync(file) : [];
  return [`${file} ${stats.mtimeMs}`, ...names.flatMap((it) => timesIn(path.join(file, it)))];
};
