import fs from "node:fs";
import { inProject } from "../lib/project.ts";

/**
 * Puts test262's standard includes beside ours, because test262-harness takes one folder of
 * includes. They come from that package, and git ignores them.
 */
export const copyStandardIncludes = (): void =>
  fs.cpSync(
    inProject("node_modules/test262-harness/test/test-includes"),
    inProject("test262/harness"),
    { recursive: true },
  );
