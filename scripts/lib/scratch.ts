import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { writeAll } from "./files.ts";
import { UserError } from "./user-error.ts";

const folders: string[] = [];
process.on("exit", () => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

/** What to tell the user when a write to the temporary folder has failed with this code. */
export const unusableScratch = (code: string): UserError => {
  const problem = ["ENOSPC", "EDQUOT"].includes(code) ? "is full" : "cannot be written to";
  const variable = process.platform === "win32" ? "TEMP" : "TMPDIR";
  return new UserError(
    `The temporary folder ${os.tmpdir()} ${problem} (${code}). Set ${variable} to use another.`,
  );
};

/** Does something that writes to the temporary folder, and names that folder if it fails. */
const inScratch = <T>(write: () => T): T => {
  try {
    return write();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw code && syscall ? unusableScratch(code) : error;
  }
};

/** A new temporary folder, which lasts until the process exits. */
export const makeScratch = (): string => {
  const folder = inScratch(() => fs.mkdtempSync(path.join(os.tmpdir(), "object-size-")));
  folders.push(folder);
  return folder;
};

/** Writes texts by their paths in a temporary folder. */
export const writeScratch = (folder: string, files: Iterable<readonly [string, string]>): void =>
  inScratch(() => writeAll([...files].map(([file, text]) => [path.join(folder, file), text])));
