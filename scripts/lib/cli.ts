import os from "node:os";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { UserError } from "./user-error.ts";

type Options = NonNullable<ParseArgsConfig["options"]>;
export type Flags<O extends Options> = ReturnType<typeof parseArgs<{ options: O }>>["values"];

/** parseArgs refuses a value that starts with a dash, which the value of a "…-args" flag does. */
const joinArgs = ([first, ...rest]: string[]): string[] => {
  if (first === undefined) return [];
  const joins = /^--.+-args$/.test(first) && rest.length > 0;
  return [joins ? `${first}=${rest.shift()}` : first, ...joinArgs(rest)];
};

const parse = <O extends Options>(
  options: O,
  allowPositionals: boolean,
): { values: Flags<O> & { help?: boolean }; positionals: string[] } => {
  try {
    return parseArgs({
      args: joinArgs(process.argv.slice(2)),
      options: { ...options, help: { type: "boolean", short: "h" } },
      allowPositionals,
    });
  } catch (error) {
    throw new UserError(`${(error as Error).message.split(/\.\s/)[0]}. Try --help.`);
  }
};

/** When a reader such as `head` has left, ends with the status that SIGPIPE would give. */
const endOnClosedPipe = (error: NodeJS.ErrnoException): void => {
  if (error.code !== "EPIPE") throw error;
  process.exit(141);
};

/** Makes a fatal signal run the "exit" listeners, which stop child processes and remove scratch folders. */
export const exitOnSignals = (message?: string): void => {
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => {
      if (message) console.error(message);
      process.exit(128 + os.constants.signals[signal]);
    });
  }
};

/** The user can mend these, and Node's message names the file. */
const diskProblems = ["EACCES", "EPERM", "EROFS", "ENOSPC"];

/** Runs a script: parses its flags, answers --help, and reports a UserError. */
export const main = async <const O extends Options>(
  help: string,
  options: O,
  run: (flags: Flags<O>, positionals: string[]) => Promise<void> | void,
  { allowPositionals = false }: { allowPositionals?: boolean } = {},
): Promise<void> => {
  for (const stream of [process.stdout, process.stderr]) stream.on("error", endOnClosedPipe);
  try {
    const { values: flags, positionals } = parse(options, allowPositionals);
    if (flags.help) console.log(help.trim());
    else await run(flags, positionals);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (!(error instanceof UserError) && !diskProblems.includes(code)) throw error;
    console.error(message);
    process.exitCode = 1;
  }
};

/** The values of a repeatable flag, each once. By default, all that it knows. */
export const chosen = (flag: string, known: string[], names: string[] = known): string[] => {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return [...new Set(names)];
  throw new UserError(`${flag}: "${unknown}" is not one of ${known.join(", ")}.`);
};
