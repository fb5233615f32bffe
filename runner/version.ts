import { spawnSync } from "node:child_process";

type Ask = (command: string, ...args: string[]) => { status: number | null; stdout: string | null };

const askProcess: Ask = (command, ...args) =>
  spawnSync(command, args, { encoding: "utf8", input: "", timeout: 10_000 });

/** Hermes prints its compiler's version before its own "release version". */
const versionIn = (text: string): string | undefined =>
  /\d+(\.\d+)+/.exec(text.split("release version").pop()!)?.[0];

/** XS answers to -v. So do QuickJS's two programs, with their help and a failing status. */
const banner = /^(?:XS|(?:QuickJS(?:-ng)?|run-test262) version) (\d[\d.-]*)/m;

/** What an executable says that its version is, or else what its Debian package says. */
export const versionOfCommand = (command: string, ask: Ask = askProcess): string => {
  const output = (...words: Parameters<Ask>): string => {
    const { status, stdout } = ask(...words);
    return status === 0 ? stdout!.trim() : "";
  };
  const debianVersion = (): string | undefined => {
    const [owner] = output("dpkg-query", "--search", command).split(":");
    return owner ? versionIn(output("dpkg-query", "-Wf${Version}", owner)) : undefined;
  };
  return (
    versionIn(output(command, "--version")) ??
    debianVersion() ??
    banner.exec(ask(command, "-v").stdout ?? "")?.[1] ??
    "unknown"
  );
};
