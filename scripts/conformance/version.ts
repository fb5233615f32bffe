import { spawnSync, type SpawnSyncReturns } from "node:child_process";

const ask = (command: string, ...args: string[]): SpawnSyncReturns<string> =>
  spawnSync(command, args, { encoding: "utf8", input: "", timeout: 10_000 });

const output = (command: string, ...args: string[]): string => {
  const run = ask(command, ...args);
  return run.status === 0 ? run.stdout.trim() : "";
};

/** Hermes prints its compiler's version before its own "release version". */
const versionIn = (text: string): string | undefined =>
  /\d+(\.\d+)+/.exec(text.split("release version").pop()!)?.[0];

const debianVersion = (command: string): string | undefined => {
  const [owner] = output("dpkg-query", "--search", command).split(":");
  return owner ? versionIn(output("dpkg-query", "-Wf${Version}", owner)) : undefined;
};

/** XS answers to -v. So does QuickJS's run-test262, with its help and a failing status. */
const bannerVersion = (command: string): string | undefined =>
  /^(?:XS|run-test262 version) (\d[\d.-]*)/.exec(ask(command, "-v").stdout ?? "")?.[1];

/** What an executable says that its version is, or else what its Debian package says. */
export const versionOfCommand = (command: string): string =>
  versionIn(output(command, "--version")) ??
  debianVersion(command) ??
  bannerVersion(command) ??
  "unknown";
