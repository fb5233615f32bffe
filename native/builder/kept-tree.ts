// The source tree of a long build, which stays in the cache with all that has been compiled.
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { UserError } from "../../scripts/lib/user-error.ts";
import { cannotWrite } from "./cache.ts";

const isSameFile = (a: string, b: string): boolean =>
  fs.lstatSync(a).isFile() && fs.existsSync(b) && fs.readFileSync(a).equals(fs.readFileSync(b));

/** Copies only the files that differ, because the build tool goes by the time of a file. */
export const updateTree = (source: string, tree: string): void => {
  const filter = (from: string, to: string): boolean =>
    !fs.lstatSync(from).isSymbolicLink() && !isSameFile(from, to);
  try {
    fs.cpSync(source, tree, { recursive: true, filter });
  } catch (error) {
    throw cannotWrite(tree, error);
  }
};

/**
 * Keeps other runs out of the tree, and returns a function that lets them in again. The lock is a
 * name in Linux's abstract namespace, so it ends with this process, however that ends.
 */
export const lockTree = async (tree: string): Promise<() => void> => {
  const name = `\0object-size-${createHash("sha256").update(tree).digest("hex")}`;
  const lock = net.createServer().listen(name).unref();
  await once(lock, "listening").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw error;
    throw new UserError(`Another run is building in ${tree}. Wait for it to end.`);
  });
  return () => void lock.close();
};
