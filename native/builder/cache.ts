import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { inProject } from "../../scripts/lib/project.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import type { Step } from "./recipe-type.ts";
import { recipes, type EngineName } from "./recipes.ts";
import { patch, type Patch } from "./patch.ts";

export const inCache = (engine: EngineName, name: string): string =>
  path.resolve(
    process.env["XDG_CACHE_HOME"] || path.join(os.homedir(), ".cache"),
    "object-size",
    engine,
    name,
  );

/** The recipe, and what it imports or copies. Its functions can be compared only as text. */
const recipeTexts = (engine: EngineName): string[] => {
  const inPatch = Object.keys(patch(engine)).map((file) => path.basename(file));
  return fs
    .readdirSync(inProject("native", engine))
    .filter((name) => !inPatch.includes(name) && !name.startsWith("."))
    .sort()
    .map((name) => fs.readFileSync(inProject("native", engine, name), "utf8"));
};

/** A build's folder is named by a hash of what goes into it, so no stale build is ever found. */
export const buildFolder = (
  engine: EngineName,
  changes: Patch | null,
  steps: Step[] = recipes[engine].steps,
): string => {
  const inputs = JSON.stringify([recipeTexts(engine), changes, steps]);
  return inCache(engine, createHash("sha256").update(inputs).digest("hex").slice(0, 16));
};

/** The path of a program that has the built-ins of today's native/, or null. Builds nothing. */
export const builtProgram = (engine: EngineName, program: string): string | null => {
  const file = path.join(buildFolder(engine, patch(engine)), program);
  return fs.existsSync(file) ? file : null;
};

export const cannotWrite = (folder: string, error: unknown): UserError =>
  new UserError(
    `Cannot write to ${folder} (${(error as NodeJS.ErrnoException).code}). XDG_CACHE_HOME can move it.`,
  );

/** Copies a file or a folder into the cache, where it appears whole or not at all. */
export const store = (from: string, to: string): void => {
  const partial = `${to}.${process.pid}.partial`;
  try {
    fs.cpSync(from, partial, { recursive: true, dereference: true });
    fs.renameSync(partial, to);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (fs.existsSync(partial)) fs.rmSync(partial, { recursive: true });
    // Another run has stored the same build in the meantime.
    if (code === "ENOTEMPTY") return;
    throw cannotWrite(path.dirname(to), error);
  }
};
