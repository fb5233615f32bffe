import { spawnSync } from "node:child_process";
import which from "which";
import { UserError } from "../lib/user-error.ts";
import { engines, type EngineName, type Tool } from "./engines.ts";

const isThere = ({ name, probe }: Tool): boolean => {
  if (!probe) return which.sync(name, { nothrow: true }) !== null;
  const [command, ...args] = probe.command;
  const { status, stdout } = spawnSync(command!, args, { encoding: "utf8" });
  const version = status === 0 && /\d+(\.\d+)+/.exec(stdout)?.[0];
  return !!version && version.localeCompare(probe.oldest, "en", { numeric: true }) >= 0;
};

/** Names every tool that the engine's build needs and this machine lacks. */
export const checkTools = (engine: EngineName): void => {
  const { title, tools } = engines[engine];
  const missing = tools.filter((tool) => !isThere(tool));
  if (missing.length === 0) return;
  throw new UserError(
    `Cannot build ${title} without ${missing.map(({ name }) => name).join(", ")}. ` +
      `On Debian 12, run: apt-get install ${missing.map(({ packages }) => packages).join(" ")}`,
  );
};
