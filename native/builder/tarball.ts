import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { download } from "./apt.ts";
import { inCache, store } from "./cache.ts";
import { recipes, type EngineName } from "./recipes.ts";
import { patchedFiles } from "./patch.ts";
import { runIn } from "../../scripts/lib/run-in.ts";
import { checkTools } from "./tools.ts";

export const checksumOf = (file: string): string => {
  try {
    return createHash("sha256").update(fs.readFileSync(file)).digest("hex");
  } catch (error) {
    throw new UserError(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
};

/** A rejection handler that makes the reason of a UserError part of a longer message. */
const explain =
  (message: (reason: string) => string) =>
  (error: unknown): never => {
    throw error instanceof UserError ? new UserError(message(error.message)) : error;
  };

const howToGet = (engine: EngineName): string => {
  const { makersTarball, debian } = recipes[engine];
  return (
    `Get ${makersTarball}, or Debian's ${debian.tarball}, ` +
    `and run: npm run ${engine} -- --source FILE`
  );
};

/** Unpacks a tarball into a new scratch folder, and checks that the patch fits what it holds. */
const unpack = async (engine: EngineName, tarball: string): Promise<string> => {
  const folder = makeScratch();
  await runIn(folder, "tar", ["-xf", tarball, "--strip-components=1", "--no-same-owner"]);
  for (const { file, sha256 } of patchedFiles(engine)) {
    const unpacked = path.join(folder, file);
    if (!fs.existsSync(unpacked)) throw new UserError(`it has no ${file}`);
    if (checksumOf(unpacked) !== sha256) throw new UserError(`its ${file} has the wrong checksum`);
  }
  return folder;
};

export const cachedTarball = (engine: EngineName): string =>
  inCache(engine, recipes[engine].debian.tarball);

/** Checks that a user's file is a tarball of the engine's release, and keeps a copy in the cache. */
export const addTarball = async (engine: EngineName, file: string): Promise<void> => {
  const { title, release, debian, tools } = recipes[engine];
  if (checksumOf(file) !== debian.sha256) {
    checkTools(title, tools);
    await unpack(engine, file).catch(
      explain((reason) => `${file} is not ${title} ${release} (${reason}). ${howToGet(engine)}`),
    );
  }
  store(file, cachedTarball(engine));
};

export const addDownload = async (engine: EngineName): Promise<void> => {
  const file = await download(engine);
  if (checksumOf(file) !== recipes[engine].debian.sha256) {
    throw new UserError(`${path.basename(file)} has the wrong checksum`);
  }
  store(file, cachedTarball(engine));
};

/** A new scratch folder with the engine's source, which is downloaded unless the cache has it. */
export const unpackSource = async (engine: EngineName): Promise<string> => {
  try {
    return await unpack(engine, cachedTarball(engine));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  await addDownload(engine).catch(
    explain(
      (reason) => `Cannot download ${recipes[engine].title} (${reason}). ${howToGet(engine)}`,
    ),
  );
  return unpack(engine, cachedTarball(engine));
};
