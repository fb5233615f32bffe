import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

/** A process that a signal ended has no status. */
export type Ended = {
  stdout: string;
  stderr: string;
  status: number | null;
  signal: string | null;
};

/**
 * Runs a command in a process group of its own, so that all that it starts can be killed with it:
 * make's compilers, or the engine behind a wrapper. That happens on `signal`, or if we exit first.
 */
export const runInGroup = async (
  command: string,
  args: string[],
  { signal: abort, ...options }: Pick<SpawnOptions, "cwd" | "env" | "signal"> = {},
): Promise<Ended> => {
  abort?.throwIfAborted();
  const detached = process.platform !== "win32";
  const child = spawn(command, args, { ...options, detached, stdio: ["ignore", "pipe", "pipe"] });
  const kill = (): void => {
    try {
      process.kill(detached ? -child.pid! : child.pid!, "SIGKILL");
    } catch {
      // It has just ended.
    }
  };
  abort?.addEventListener("abort", kill);
  // First, so that nothing still writes to a scratch folder as that is removed.
  process.prependListener("exit", kill);
  try {
    const [stdout, stderr, [status, signal]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { stdout, stderr, status, signal };
  } finally {
    abort?.removeEventListener("abort", kill);
    process.off("exit", kill);
  }
};
