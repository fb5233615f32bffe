import fs from "node:fs";
import path from "node:path";
import { writeAll } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { recipes, type EngineName } from "./recipes.ts";
import { runIn } from "../../scripts/lib/run-in.ts";

/** What native/ adds to an engine: texts by their paths in its source, and among them hooks.patch. */
export type Patch = Record<string, string>;

export const patch = (engine: EngineName): Patch =>
  Object.fromEntries(
    [...recipes[engine].ourFiles, "hooks.patch"].map((file) => [
      file,
      fs.readFileSync(inProject("native", engine, path.basename(file)), "utf8"),
    ]),
  );

/** The files that hooks.patch changes, each with its checksum beforehand. */
export const patchedFiles = (engine: EngineName): { file: string; sha256: string }[] =>
  [...patch(engine)["hooks.patch"]!.matchAll(/^--- a\/(\S+)\t(\w+)$/gm)].map(
    ([, file, sha256]) => ({ file: file!, sha256: sha256! }),
  );

/** Changes the unpacked source in a folder. */
export const applyPatch = async (folder: string, changes: Patch): Promise<void> => {
  writeAll(Object.entries(changes).map(([file, text]) => [path.join(folder, file), text]));
  // Inside some other repository, git would start the paths there, and skip ours in silence.
  const alone = { GIT_DIR: path.join(folder, "no-repository") };
  await runIn(folder, "git", ["apply", "--unidiff-zero", "hooks.patch"], alone);
};
