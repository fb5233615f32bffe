import { spawnSync } from "node:child_process";
import { inProject } from "./project.ts";
import { UserError } from "./user-error.ts";

const commandsThatBuild = ["test262", "bench", "site"];

/**
 * Builds the package, as a `pre…` script of npm would, but after the caller has checked its flags.
 * A script that a test starts builds nothing, because other tests may be reading dist/.
 */
export const buildPackage = (): void => {
  if (!commandsThatBuild.includes(process.env["npm_lifecycle_event"] ?? "")) return;
  const { status } = spawnSync(process.execPath, ["--import=tsx", "scripts/build.ts"], {
    cwd: inProject(),
    stdio: "inherit",
  });
  if (status !== 0) throw new UserError("The package does not build.");
};
