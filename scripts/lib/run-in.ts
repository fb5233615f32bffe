import { runInGroup } from "./process-group.ts";
import { UserError } from "./user-error.ts";

/** Runs a command in a folder. If it fails, the error quotes its first complaint. */
export const runIn = async (
  folder: string,
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<{ stdout: string; stderr: string }> => {
  const { stdout, stderr, status, signal } = await runInGroup(command, args, {
    cwd: folder,
    env: { ...process.env, LC_ALL: "C", TMPDIR: folder, ...env },
  });
  if (status === 0) return { stdout, stderr };
  // ninja prints its compilers' errors on standard output.
  const complaint =
    /^(E: |ERROR: |\S*Error: |.*\berror: ).*/m.exec(stderr + stdout)?.[0] ?? stderr.split("\n")[0];
  throw new UserError(`${command} failed: ${complaint || (signal ?? `exit status ${status}`)}`);
};
