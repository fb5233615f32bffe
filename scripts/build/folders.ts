// A build works in a folder of its own, where no other run reads or writes.
import fs from "node:fs";
import path from "node:path";
import { makeScratch } from "../lib/scratch.ts";

const scratch = fs.realpathSync(makeScratch());

/** A file that tsc wrote. */
export const compiled = (...parts: string[]): string => path.join(scratch, "compiled", ...parts);

/** A file that will go to dist/. */
export const dist = (...parts: string[]): string => path.join(scratch, "dist", ...parts);
