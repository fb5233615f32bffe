import fs from "node:fs";
import { ReleaseGone } from "../../native/builder/apt.ts";
import { addDownload, cachedTarball } from "../../native/builder/tarball.ts";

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
