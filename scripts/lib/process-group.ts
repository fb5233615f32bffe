import { spawn, type ChildProcess, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

/**
 * Starts a command in a process group of its own, so that all that it starts can be killed with it:
 * make's compilers, or the engine behind a wrapper. That happens when the command ends, when
 * `signal` aborts, or when this process exits.
 */
export const startGroup = (
  command: string,
  args: string[],
  { signal, ...options }: SpawnOptions,
): ChildProcess => {
  signal?.throwIfAborted();
  const detached = process.platform !== "win32";
  const child = spawn(command, args, { ...options, detached });
  const kill = (): void => {
    signal?.removeEventListener("abort", kill);
    process.off("exit", kill);
    try {
      process.kill(detached ? -child.pid! : child.pid!, "SIGKILL");
    } catch {
      // Nothing is left of it.
    }
  };
  signal?.addEventListener("abort", kill);
  // First, so that nothing still writes to a scratch folder as that is removed.
  process.prependListener("exit", kill);
  return child.once("close", kill);
};

/** Runs a command with `startGroup`, to its end. */
export const runInGroup = async (
  command: string,
  args: string[],
  options: Pick<SpawnOptions, "cwd" | "env" | "signal">,
): Promise<{ stdout: string; stderr: string; status: number | null; signal: string | null }> => {
  const child = startGroup(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(child.stdout!),
    text(child.stderr!),
    once(child, "close"),
  ]);
  return { stdout, stderr, status, signal };
};
