import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const folders: string[] = [];
process.on("exit", () => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

/** A new temporary folder, which lasts until the process exits. */
export const makeScratch = (): string => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "object-size-"));
  folders.push(folder);
  return folder;
};
