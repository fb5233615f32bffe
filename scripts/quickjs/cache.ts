import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { UserError } from "../lib/user-error.ts";
import { patch, type Patch } from "./patch.ts";
import { release } from "./release.ts";

export const programs = ["qjs", "run-test262"] as const;

export const inCache = (name: string): string =>
  path.resolve(
    process.env["XDG_CACHE_HOME"] || path.join(os.homedir(), ".cache"),
    "object-size/quickjs",
    name,
  );

/** A build's folder is named by a hash of what goes into it, so no stale build is ever found. */
export const buildFolder = (changes: Patch | null): string => {
  const hash = createHash("sha256").update(JSON.stringify([release.sha256, changes]));
  return inCache(hash.digest("hex").slice(0, 16));
};

/** The path of a program that has the built-ins of today's native/, or null. Builds nothing. */
export const builtProgram = (name: (typeof programs)[number]): string | null => {
  const file = path.join(buildFolder(patch()), name);
  return fs.existsSync(file) ? file : null;
};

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
    throw new UserError(`Cannot write to ${inCache(".")} (${code}). XDG_CACHE_HOME can move it.`);
  }
};
