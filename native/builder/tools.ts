import { spawnSync } from "node:child_process";
import which from "which";
import { UserError } from "../../scripts/lib/user-error.ts";

/** A program that a build needs. Unless it has a `probe`, it only has to be on PATH. */
export type Tool = {
  name: string;
  /** The Debian 12 packages that have it. */
  packages: string;
  /** A command that must succeed, and the oldest version that it may print. */
  probe?: { command: string[]; oldest: string };
};

export const tool = (name: string, packages: string = name): Tool => ({ name, packages });

export const atLeast = (oldest: string, name: string, packages: string): Tool => ({
  name: `${name} ${oldest} or later`,
  packages,
  probe: { command: [name, "--version"], oldest },
});

/** What it takes to unpack and patch any engine's source. */
export const sourceTools = [tool("tar"), tool("xz", "xz-utils"), tool("git")];

const isThere = ({ name, probe }: Tool): boolean => {
  if (!probe) return which.sync(name, { nothrow: true }) !== null;
  const [command, ...args] = probe.command;
  const { status, stdout } = spawnSync(command!, args, { encoding: "utf8" });
  const version = status === 0 && /\d+(\.\d+)+/.exec(stdout)?.[0];
  return !!version && version.localeCompare(probe.oldest, "en", { numeric: true }) >= 0;
};

/** Names every tool that the engine's build needs and this machine lacks. */
export const checkTools = (title: string, tools: Tool[]): void => {
  const missing = tools.filter((it) => !isThere(it));
  if (missing.length === 0) return;
  throw new UserError(
    `Cannot build ${title} without ${missing.map(({ name }) => name).join(", ")}. ` +
      `On Debian 12, run: apt-get install ${missing.map(({ packages }) => packages).join(" ")}`,
  );
};
