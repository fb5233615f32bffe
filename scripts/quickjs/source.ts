import { createHash } from "node:crypto";
import fs from "node:fs";
import { makeScratch } from "../lib/scratch.ts";
import { UserError } from "../lib/user-error.ts";
import { download } from "./apt.ts";
import { inCache, store } from "./cache.ts";
import { runIn } from "./command.ts";
import { release } from "./release.ts";

const checksumOf = (file: string): string => {
  try {
    return createHash("sha256").update(fs.readFileSync(file)).digest("hex");
  } catch (error) {
    throw new UserError(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
};

/** Checks that a file is the pinned tarball, and keeps a copy in the cache. */
export const addTarball = (file: string): void => {
  const checksum = checksumOf(file);
  if (checksum !== release.sha256) {
    throw new UserError(
      `${file} has the wrong checksum: its SHA-256 is ${checksum}, ` +
        `and that of ${release.tarball} is ${release.sha256}.`,
    );
  }
  store(file, inCache(release.tarball));
};

/** A new scratch folder with QuickJS's source, which is downloaded unless the cache has it. */
export const unpackSource = async (): Promise<string> => {
  const tarball = inCache(release.tarball);
  if (!fs.existsSync(tarball) || checksumOf(tarball) !== release.sha256) {
    addTarball(await download());
  }
  const folder = makeScratch();
  await runIn(folder, "tar", ["-xf", tarball, "--strip-components=1", "--no-same-owner"]);
  return folder;
};
