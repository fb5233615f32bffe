import { spawnSync } from "node:child_process";

const output = (command: string, ...args: string[]): string => {
  const run = spawnSync(command, args, { encoding: "utf8", input: "", timeout: 10_000 });
  return run.status === 0 ? run.stdout.trim() : "";
};

/** Hermes prints its compiler's version before its own "release version". */
const versionIn = (text: string): string | undefined =>
  /\d+(\.\d+)+/.exec(text.split("release version").pop()!)?.[0];

const debianVersion = (command: string): string | undefined => {
  const [owner] = output("dpkg-query", "--search", command).split(":");
  return owner ? versionIn(output("dpkg-query", "-Wf${Version}", owner)) : undefined;
};

/** What an executable says that its version is, or else what its Debian package says. */
export const versionOfCommand = (command: string): string =>
  versionIn(output(command, "--version")) ?? debianVersion(command) ?? "unknown";
