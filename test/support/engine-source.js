import fs from "node:fs";
import { ReleaseGone } from "../../native/builder/apt.ts";
import { patchedFiles } from "../../native/builder/patch.ts";
import { addDownload, cachedTarball } from "../../native/builder/tarball.ts";
import { runIn } from "../../scripts/lib/run-in.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";

/** Skips the tests around it if Debian has dropped the engine's release, which is no fault of ours. */
export const needsSource = (engine) =>
  before(async function () {
    try {
      if (!fs.existsSync(cachedTarball(engine))) await addDownload(engine);
    } catch (error) {
      if (!(error instanceof ReleaseGone)) throw error;
      console.log(`Skipped: ${error.message}`);
      this.skip();
    }
  });

/** A folder with only the files that our patch changes, and any others. A whole tree takes minutes to delete. */
export const unpackPatchedFiles = async (engine, others = []) => {
  const folder = makeScratch();
  const files = [...patchedFiles(engine).map(({ file }) => file), ...others];
  const flags = ["--strip-components=1", "--wildcards", "--no-wildcards-match-slash"];
  await runIn(folder, "tar", [
    "-xf",
    cachedTarball(engine),
    ...flags,
    ...files.map((it) => `*/${it}`),
  ]);
  return folder;
};
