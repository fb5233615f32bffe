import { runInGroup } from "../../scripts/lib/process-group.ts";
import { UserError } from "../../scripts/lib/user-error.ts";

// The cache does not record the user's compiler flags, so they must not reach a build.
const withoutFlags = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(C|CPP|CXX|LD|MAKE|RUST)FLAGS$/.test(name)),
);

/** Runs a command in a folder. If it fails, the error quotes its first complaint. */
export const runIn = async (
  folder: string,
  command: string,
  args: string[],
  env: Record<string, string> = {},
): Promise<{ stdout: string; stderr: string }> => {
  const { stdout, stderr, status, signal } = await runInGroup(command, args, {
    cwd: folder,
    env: { ...withoutFlags, LC_ALL: "C", TMPDIR: folder, ...env },
  });
  if (status === 0) return { stdout, stderr };
  // ninja prints its compilers' errors on standard output.
  const complaint =
    /^(E: |ERROR: |\S*Error: |.*\berror: ).*/m.exec(stderr + stdout)?.[0] ?? stderr.split("\n")[0];
  throw new UserError(`${command} failed: ${complaint || (signal ?? `exit status ${status}`)}`);
};
