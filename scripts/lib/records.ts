// What the commands measured, in records/. `npm run render` turns it into the tables of the docs.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { replaceFile } from "./files.ts";
import { formatted } from "./markdown.ts";
import { inProject } from "./project.ts";
import { UserError } from "./user-error.ts";

/** When and where a record was taken, and of what code. */
export type Stamp = {
  date: string;
  commit: string;
  machine: string;
  /** The name and version of the engine that ran. */
  engine: string;
};

/** Gives the record with a name such as "speed/node", or undefined if it has not been taken. */
export type ReadRecord = <T>(name: string) => (Stamp & T) | undefined;

/** Rendering writes these, so the first of several commands would mark the others' records. */
const notCode = ["records", "*.md", "docs/*.svg"];

/** The commit of a checkout, with "+changes" if its code differs from that commit. */
export const commitOf = (checkout: string): string => {
  const git = (...args: string[]) => spawnSync("git", args, { cwd: checkout, encoding: "utf8" });
  const head = git("rev-parse", "--short=7", "HEAD");
  const paths = notCode.map((it) => `:(exclude)${it}`);
  const changes = git("status", "--porcelain", "--untracked-files=normal", "--", ".", ...paths);
  if (head.status !== 0 || changes.status !== 0) return "unknown";
  return head.stdout.trim() + (changes.stdout ? "+changes" : "");
};

/** Call this before measuring, because the checkout may change during a long run. */
export const stamp = (engine: string): Stamp => ({
  date: new Date().toISOString().slice(0, "2000-01-01".length),
  commit: commitOf(inProject()),
  machine: `${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? os.arch()}`,
  engine,
});

/** Such as "2000-01-01, `1234abc`", for a table. */
export const taken = ({ date, commit }: Stamp): string => `${date}, \`${commit}\``;

const fileOf = (name: string): string => inProject("records", `${name}.json`);

/** Replaces a record in one step, so that an interrupted run leaves the old one. */
export const writeRecord = async <T extends Stamp>(name: string, record: T): Promise<void> => {
  replaceFile(fileOf(name), await formatted(JSON.stringify(record), fileOf(name)));
  console.log(`Wrote records/${name}.json`);
};

export const readRecord: ReadRecord = (name) => {
  if (!fs.existsSync(fileOf(name))) return undefined;
  try {
    return JSON.parse(fs.readFileSync(fileOf(name), "utf8"));
  } catch (error) {
    throw new UserError(`Cannot read records/${name}.json: ${(error as Error).message}`);
  }
};
