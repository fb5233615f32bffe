import fs from "node:fs";
import path from "node:path";
import which from "which";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { recipes, type EngineName } from "./recipes.ts";
import { runIn } from "../../scripts/lib/run-in.ts";

/** The mirror answers, but no longer has the pinned release. */
export class ReleaseGone extends UserError {}

/** How apt says that a mirror lacks a suite, a package or a file. */
const notOnMirror = /does not have a Release file|Unable to find a source package|\b404\b/;

// apt gets a source list and state of its own, so it needs no root and leaves the system's alone.
// The system's hooks go too: they would clean or refresh its caches after the update.
const configIn = (folder: string): string => `
Dir::Etc::SourceList "${folder}/sources.list";
Dir::Etc::SourceParts "/dev/null";
Dir::State::Lists "${folder}/lists";
Dir::Cache "${folder}/cache";
APT::Update::Error-Mode "any";
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
`;

/** The machine's repositories that may be Debian mirrors, which a "…-security" suite's is not. */
const mirrors = async (): Promise<Set<string>> => {
  const args = [
    "indextargets",
    "--no-release-info",
    "--format=$(REPO_URI) $(RELEASE) $(COMPONENT)",
  ];
  const { stdout } = await runIn(makeScratch(), "apt-get", args);
  return new Set(stdout.match(/^\S+(?= [a-z]+ main$)/gm));
};

const downloadFrom = async (engine: EngineName, mirror: string): Promise<string> => {
  const { title, debian } = recipes[engine];
  const folder = makeScratch();
  for (const name of ["lists", "cache"]) fs.mkdirSync(path.join(folder, name));
  fs.writeFileSync(path.join(folder, "apt.conf"), configIn(folder));
  fs.writeFileSync(path.join(folder, "sources.list"), `deb-src ${mirror} ${debian.suite} main\n`);
  for (const args of [["update"], ["source", "--download-only", "--tar-only", debian.package]]) {
    await runIn(folder, "apt-get", ["--config-file=apt.conf", ...args]).catch((error: Error) => {
      throw notOnMirror.test(error.message) ? new ReleaseGone(error.message) : error;
    });
  }
  const file = path.join(folder, debian.tarball);
  if (!fs.existsSync(file))
    throw new ReleaseGone(`${debian.suite} has another release of ${title}`);
  return file;
};

/** Downloads the tarball from the machine's own Debian mirror, and returns its path. */
export const download = async (engine: EngineName): Promise<string> => {
  if (!which.sync("apt-get", { nothrow: true })) throw new UserError("apt-get is not on PATH");
  const errors: UserError[] = [];
  for (const mirror of await mirrors()) {
    try {
      return await downloadFrom(engine, mirror);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      errors.push(error);
    }
  }
  const Failure = errors.some((it) => it instanceof ReleaseGone) ? ReleaseGone : UserError;
  throw new Failure(errors.map((it) => it.message).join("; ") || "apt lists no Debian mirror");
};
