import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { inProject, withSlashes } from "./project.ts";
import { UserError } from "./user-error.ts";

/** Contents by path. A path starts at the project's root, and has slashes. */
export type Files = Map<string, string | Buffer>;

/** The paths of the files below a folder, relative to it. */
export const filesBelow = (folder: string): string[] =>
  fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => fs.statSync(path.join(folder, file), { throwIfNoEntry: false })?.isFile())
    .map(withSlashes)
    .sort();

/** The files below a folder, as they would be in the project's folder `destination`. */
export const readFiles = (folder: string, destination: string): Files =>
  new Map(
    filesBelow(folder).map((file) => [
      `${destination}/${file}`,
      fs.readFileSync(path.join(folder, file)),
    ]),
  );

/** Writes each text at its path, and creates the folders on the way. */
export const writeAll = (files: Iterable<readonly [string, string]>): void => {
  for (const [file, text] of files) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
};

/** Before a long run, checks that its result can be saved. Only an attempt tells that for certain. */
export const checkWritable = (flag: string, file: string): void => {
  const refusal = (code?: string) =>
    new UserError(`${flag}: cannot write a file at ${file} (${code})`);
  const stats = fs.existsSync(file) ? fs.statSync(file) : undefined;
  // Windows opens a folder for appending.
  if (stats?.isDirectory()) throw refusal("EISDIR");
  try {
    // Opening a pipe would wait for its reader, and closing it would end what that reads.
    if (!stats?.isFIFO()) fs.appendFileSync(file, "");
    if (!stats) fs.rmSync(fs.realpathSync(file));
  } catch (error) {
    throw refusal((error as NodeJS.ErrnoException).code);
  }
};

/** Replaces a file in one step, so that a reader gets all of the old one or all of the new. */
export const replaceFile = (file: string, contents: string | Buffer): void => {
  if (fs.existsSync(file) && fs.readFileSync(file).equals(Buffer.from(contents))) return;
  // On the same disk as the file, and in no folder that another run lists.
  const draft = inProject("out", `${randomUUID()}.tmp`);
  for (const it of [draft, file]) fs.mkdirSync(path.dirname(it), { recursive: true });
  fs.writeFileSync(draft, contents);
  fs.renameSync(draft, file);
};

/**
 * Writes the files, and removes any other from the `folders`. No file is ever missing or cut short,
 * so another run may read them, or write the same ones, meanwhile.
 */
export const writeFiles = (files: Files, folders: string[]): void => {
  for (const [file, contents] of files) replaceFile(inProject(file), contents);
  for (const folder of folders) {
    for (const file of filesBelow(inProject(folder))) {
      if (!files.has(`${folder}/${file}`)) fs.rmSync(inProject(folder, file), { force: true });
    }
  }
};
