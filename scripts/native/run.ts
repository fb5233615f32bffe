import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { UserError } from "../lib/user-error.ts";

// The cache does not record the user's compiler flags, so they must not reach a build.
const withoutFlags = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(C|CPP|CXX|LD|MAKE|RUST)FLAGS$/.test(name)),
);

/** Runs a command in a scratch folder. If it fails, the error quotes its first complaint. */
export const runIn = async (
  folder: string,
  command: string,
  args: string[],
  env: Record<string, string> = {},
): Promise<{ stdout: string; stderr: string }> => {
  const child = spawn(command, args, {
    cwd: folder,
    env: { ...withoutFlags, LC_ALL: "C", TMPDIR: folder, ...env },
    stdio: ["ignore", "pipe", "pipe"],
    // In a process group of its own, the compilers that make starts can be stopped with it.
    detached: true,
  });
  const stop = () => process.kill(-child.pid!, "SIGKILL");
  process.prependListener("exit", stop);
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "exit").finally(() => process.off("exit", stop)),
  ]);

  if (status === 0) return { stdout, stderr };
  const complaint =
    /^(E: |ERROR: |\S*Error: |.*\berror: ).*/m.exec(stderr)?.[0] ?? stderr.split("\n")[0];
  throw new UserError(`${command} failed: ${complaint || (signal ?? `exit status ${status}`)}`);
};
