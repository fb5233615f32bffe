import fs from "node:fs";
import { inProject } from "../../scripts/lib/project.ts";
import { clang, clangTools } from "../builder/clang.ts";
import type { Recipe, Step } from "../builder/recipe-type.ts";
import { sourceTools, tool } from "../builder/tools.ts";
import { precompileHeaders } from "./precompile.ts";

const shellTarget = "tools/v8_gypfiles/d8.gyp";

const stepsWith = (settings: string[]): Step[] => [
  [
    "gyp",
    "--format=ninja",
    "--depth=.",
    "--no-duplicate-basename-check",
    "--include=common.gypi",
    "--include=config.gypi",
    "-Dcomponent=static_library",
    "-Dlibrary=static_library",
    ...settings,
    shellTarget,
  ],
  (source) => precompileHeaders(`${source}/out/Release`),
  ["ninja", "-C", "out/Release", "d8"],
];

// Debian packages V8 only as a part of Node, whose gyp files can also build V8's own shell.
export const v8: Recipe = {
  title: "V8",
  release: "11.3",
  browser: "chromium",
  debian: {
    suite: "trixie",
    package: "nodejs",
    tarball: "nodejs_20.19.2+dfsg.orig.tar.xz",
    sha256: "5e5559381ad031d245a8efa403458abbb73755f74c3e6380f185a4dd342b7949",
  },
  makersTarball: "https://nodejs.org/dist/v20.19.2/node-v20.19.2.tar.xz",
  ourFiles: [
    "deps/v8/src/builtins/object-size.tq",
    "deps/v8/src/runtime/runtime-object-size.cc",
    "deps/v8/src/objects/uncounted-entries.h",
    "deps/v8/src/objects/uncounted-entries.cc",
    "deps/v8/src/objects/counted-elements.h",
    "deps/v8/src/objects/counted-elements.cc",
    "deps/v8/src/builtins/counted-elements.tq",
    "deps/v8/src/compiler/counted-elements-builder.h",
  ],
  tools: [
    ...clangTools,
    tool("ar", "binutils"),
    tool("ninja", "ninja-build"),
    tool("gyp"),
    tool("python3"),
    ...sourceTools,
  ],
  prepare: (source) => {
    fs.copyFileSync(inProject("native/v8/config.gypi"), `${source}/config.gypi`);
    // The shell's target names two libraries that only a later V8 has.
    const file = `${source}/${shellTarget}`;
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/.*:(v8_abseil|fp16)'.*\n/g, ""));
  },
  steps: stepsWith(["-Ddcheck_always_on=0"]),
  checkingSteps: stepsWith(["-Ddcheck_always_on=1", "-Dv8_enable_verify_heap=1"]),
  objects: ".",
  env: (source) => ({ ...clang, PYTHONPATH: `${source}/tools/v8_gypfiles` }),
  programs: ["out/Release/d8"],
  minutes: 13,
  keepsTree: true,
};
