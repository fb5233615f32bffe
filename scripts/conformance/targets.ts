import path from "node:path";
import which from "which";
import { UserError } from "../lib/user-error.ts";
import { typedPath } from "../lib/project.ts";
import { engines, launcherOfType, locate } from "./engines.ts";
import type { Host } from "./core/host.ts";
import { polyfills } from "./polyfills.ts";
import type { Subject } from "./core/run.ts";
import { expectedFailures } from "./suite.ts";
import { versionOfCommand } from "./version.ts";

/** An engine to run the suite on, and what to test there unless the user chooses. */
export type Target = {
  engine: string;
  version: string;
  host: Host;
  slow: boolean;
  subjects: () => Subject[];
  /** What --native tests. */
  native: Subject;
};

const builtIn: Subject = { name: "built in" };

export const listedTarget = (engine: string, includes: string): Target => {
  const command = locate(engine);
  const { launcher, version, slow = false, polyfills: forms } = engines[engine]!;
  const expected = expectedFailures.filter((entry) => entry.engines.includes(engine));
  // On an engine that gets the polyfill, the list is about the polyfill.
  const native = forms.length === 0 ? { ...builtIn, expected } : builtIn;
  return {
    engine,
    version: version?.() ?? versionOfCommand(command),
    host: launcher(command, [], includes),
    slow,
    subjects: () =>
      forms.length === 0
        ? [native]
        : forms.map((name) => ({ name, prelude: polyfills[name](), expected })),
    native,
  };
};

export const ownTarget = (type: string, file: string, args: string, includes: string): Target => {
  const launcher = launcherOfType(type);
  const command = [typedPath(file), file]
    .map((name) => which.sync(name, { nothrow: true }))
    .find(Boolean);
  if (!command) throw new UserError(`--host-path: there is no executable ${typedPath(file)}`);
  if (type === "qjs" && path.parse(command).name === "qjs") {
    throw new UserError("--host-path: give QuickJS's run-test262. Its qjs cannot run these tests.");
  }
  return {
    engine: type,
    version: versionOfCommand(command),
    host: launcher(path.resolve(command), args.split(" ").filter(Boolean), includes),
    slow: engines[type]?.slow ?? false,
    subjects: () => [{ name: "intrinsics", prelude: polyfills.intrinsics() }],
    native: builtIn,
  };
};
