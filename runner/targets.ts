import path from "node:path";
import which from "which";
import { UserError } from "../scripts/lib/user-error.ts";
import { typedPath } from "../scripts/lib/project.ts";
import { engines, launcherOfType, locate, versionOfEngine } from "./engines.ts";
import type { Host } from "./core/host.ts";
import { builds } from "./builds.ts";
import { loader } from "./core/program.ts";
import { defaultTimeout, loadFailure } from "./core/run.ts";
import { builtIn, ourBuild, type Subject } from "./core/subject.ts";
import { expectedFailures, readHarness } from "./suite.ts";
import { expectedOn } from "./core/verdict.ts";
import { versionOfCommand } from "./version.ts";

/** An engine to run the suite on, and what to test there unless the user chooses. */
export type Target = {
  engine: string;
  version: string;
  host: Host;
  slow: boolean;
  subjects: () => Subject[] | Promise<Subject[]>;
  /** What --native tests. */
  native: Subject;
};

export const listedTarget = (engine: string, includes: string): Target => {
  const command = locate(engine);
  const { launcher, slow = false, builds: ours } = engines[engine]!;
  const version = versionOfEngine(engine);
  const expected = expectedOn(expectedFailures, engine, version);
  // On an engine that gets the polyfill, the list is about the polyfill.
  const native = ours.length === 0 ? { ...builtIn, expected } : builtIn;
  return {
    engine,
    version,
    host: launcher(command, [], includes),
    slow,
    subjects: () =>
      ours.length === 0
        ? [native]
        : ours.map((build) => ({ ...ourBuild(build, builds[build]()), expected })),
    native,
  };
};

/** The portable build, or the ES5 script for an engine that cannot parse that. */
const polyfillFor = async (host: Host, includes: string): Promise<Subject> => {
  const suite = { scenarios: [], harness: readHarness(includes) };
  const failure = await loadFailure(host, suite, loader(builds.portable()), defaultTimeout);
  const build = failure?.includes("SyntaxError") ? "es5" : "portable";
  return ourBuild(build, builds[build]());
};

export const ownTarget = (type: string, file: string, args: string, includes: string): Target => {
  const launcher = launcherOfType(type);
  const command = [typedPath(file), file]
    .map((name) => which.sync(name, { nothrow: true }))
    .find(Boolean);
  if (!command) throw new UserError(`--host-path: there is no executable ${typedPath(file)}`);
  if (type === "qjs" && path.parse(command).name === "qjs") {
    throw new UserError(
      "--host-path: give QuickJS's run-test262, or use --host-type shell for qjs.",
    );
  }
  const host = launcher(path.resolve(command), args.split(" ").filter(Boolean), includes);
  return {
    engine: type,
    version: versionOfCommand(command),
    host,
    slow: engines[type]?.slow ?? false,
    subjects: async () => [await polyfillFor(host, includes)],
    native: builtIn,
  };
};
