import fs from "node:fs";
import path from "node:path";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { buildSync, type BuildFailure } from "esbuild";
import { UserError } from "../scripts/lib/user-error.ts";
import { howToBundle, maxPreludeMegabytes } from "./core/program.ts";
import type { Subject } from "./core/subject.ts";

/** esbuild parses it, because the engine under test may know newer syntax than Node does. */
const isModule = (contents: string, file: string): boolean => {
  try {
    const { metafile } = buildSync({
      stdin: { contents },
      metafile: true,
      write: false,
      logLevel: "silent",
      tsconfigRaw: {},
    });
    return Object.values(metafile.inputs)[0]?.format === "esm";
  } catch (error) {
    const { text, location } = (error as BuildFailure).errors[0]!;
    throw new UserError(`${file}:${location?.line}:${location!.column + 1}: ${text}`);
  }
};

/** The text of a user's polyfill, which must be a classic script. */
export const readPrelude = (file: string): string => {
  if (fs.statSync(file).size > maxPreludeMegabytes * 1e6) {
    throw new UserError(
      `${file} is larger than ${maxPreludeMegabytes} MB, the limit for a script that every test loads.`,
    );
  }
  // As a browser reads a script: UTF-8, unless a byte order mark says UTF-16.
  const text = legacyHookDecode(fs.readFileSync(file), "utf-8");
  if (isModule(text, file)) {
    throw new UserError(
      `${file} is an ES module. Bundle it as a classic script, as with: ${howToBundle}`,
    );
  }
  return text;
};

/** What --prelude tests. */
export const usersPolyfill = (file: string): Subject => ({
  name: path.basename(file),
  prelude: readPrelude(file),
  advice: `A polyfill that imports or requires anything must be bundled first, as with: ${howToBundle}`,
});
