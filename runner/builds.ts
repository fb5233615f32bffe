import fs from "node:fs";
import { bundle } from "../scripts/lib/bundle.ts";
import { require } from "../scripts/lib/project.ts";
import type { Build } from "./core/subject.ts";

const read = (entry: string): string => fs.readFileSync(require.resolve(entry), "utf8");

/** Each build of the package, as a classic script that installs both methods. */
export const builds: Record<Build, () => string> = {
  // A test runs in a realm of its own, which a `require` would not reach, and which has no `process`.
  // So this is a plain concatenation of the Node build's files.
  node: () =>
    bundle('require("object-size/auto");', {
      platform: "node",
      format: "iife",
      banner: { js: "(function (process) {" },
      footer: { js: '})(require("process"));' },
    }),
  portable: () => read("object-size/script"),
  es5: () => read("object-size/script-es5"),
};
