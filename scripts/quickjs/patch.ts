import fs from "node:fs";
import path from "node:path";
import { inProject } from "../lib/project.ts";

/** Text to insert in quickjs.c, after the line with this number. */
type Hook = { after: number; text: string };
export type Patch = { code: string; hooks: Hook[] };

const read = (name: string): string => fs.readFileSync(inProject("native/quickjs", name), "utf8");

/** What native/ adds to QuickJS. */
export const patch = (): Patch => ({
  code: read("object-size.c"),
  hooks: [...read("hooks.patch").matchAll(/^@@ -(\d+),0 .*\n((?:\+.*\n)+)/gm)].map(
    ([, after, lines]) => ({ after: Number(after), text: lines!.replace(/^\+/gm, "") }),
  ),
});

/** Changes the unpacked source in a folder. Not every `patch` command can do without context. */
export const applyPatch = (folder: string, { code, hooks }: Patch): void => {
  const file = path.join(folder, "quickjs.c");
  const lines = fs.readFileSync(file, "utf8").split(/(?<=\n)/);
  for (const { after, text } of hooks) lines[after - 1] += text;
  fs.writeFileSync(file, lines.join(""));
  fs.writeFileSync(path.join(folder, "object-size.c"), code);
};
