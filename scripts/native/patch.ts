import fs from "node:fs";
import path from "node:path";
import { inProject } from "../lib/project.ts";
import { engines, type EngineName } from "./engines.ts";

/** Text to insert in a file of the engine, after the line with this number. */
type Hook = { file: string; after: number; place: string; text: string };
export type Patch = { code: string; hooks: Hook[] };

const read = (engine: EngineName, name: string): string =>
  fs.readFileSync(inProject("native", engine, name), "utf8");

/** The files that hooks.patch changes, each with its checksum beforehand and its part of the patch. */
export const patchedFiles = (
  engine: EngineName,
): { file: string; sha256: string; hunks: string }[] =>
  [...read(engine, "hooks.patch").matchAll(/^--- a\/(\S+)\t(\w+)\n((?:[+@].*\n)+)/gm)].map(
    ([, file, sha256, hunks]) => ({ file: file!, sha256: sha256!, hunks: hunks! }),
  );

/** What native/ adds to an engine. */
export const patch = (engine: EngineName): Patch => ({
  code: read(engine, path.basename(engines[engine].codePath)),
  hooks: patchedFiles(engine).flatMap(({ file, hunks }) =>
    [...hunks.matchAll(/^@@ -(\d+),0 .* @@ (.+)\n((?:\+.*\n)+)/gm)].map(
      ([, after, place, lines]) => ({
        file,
        after: Number(after),
        place: place!,
        text: lines!.replace(/^\+/gm, ""),
      }),
    ),
  ),
});

/** Changes the unpacked source in a folder. Not every `patch` command can do without context. */
export const applyPatch = (engine: EngineName, folder: string, { code, hooks }: Patch): void => {
  // Inserting from the bottom up keeps the other hooks' line numbers right.
  for (const { file, after, text } of hooks.toSorted((a, b) => b.after - a.after)) {
    const target = path.join(folder, file);
    const lines = fs.readFileSync(target, "utf8").split(/(?<=\n)/);
    fs.writeFileSync(target, lines.toSpliced(after, 0, text).join(""));
  }
  fs.writeFileSync(path.join(folder, engines[engine].codePath), code);
};
