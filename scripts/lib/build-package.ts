import { spawnSync } from "node:child_process";
import { isBuilt } from "./last-build.ts";
import { inProject } from "./project.ts";
import { UserError } from "./user-error.ts";

/** Builds the package, as a `pre…` script of npm would, but after the caller has checked its flags. */
export const buildPackage = (): void => {
  if (isBuilt()) return;
  const { status } = spawnSync(process.execPath, ["--import=tsx", "scripts/build/main.ts"], {
    cwd: inProject(),
    stdio: "inherit",
  });
  if (status !== 0) throw new UserError("The package does not build.");
};
