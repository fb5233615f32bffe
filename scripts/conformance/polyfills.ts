import fs from "node:fs";
import { bundle } from "../lib/bundle.ts";
import { require } from "../lib/project.ts";

const read = (entry: string): string => fs.readFileSync(require.resolve(entry), "utf8");

/** The built package in each of its forms, as a classic script that installs both methods. */
export const polyfills = {
  // A test runs in a realm of its own, which a `require` would not reach, and which has no `process`.
  // So this is a plain concatenation of the Node build's files.
  "es-abstract": (): string =>
    bundle('require("object-size/auto");', {
      platform: "node",
      format: "iife",
      banner: { js: "(function (process) {" },
      footer: { js: '})(require("process"));' },
    }),
  intrinsics: (): string => read("object-size/script"),
  ES5: (): string => read("object-size/script-es5"),
};
