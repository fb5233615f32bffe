import type { Recipe } from "../builder/recipe-type.ts";
import { sourceTools, tool } from "../builder/tools.ts";

export const quickjs: Recipe = {
  title: "QuickJS",
  release: "2025-04-26",
  debian: {
    suite: "trixie",
    package: "quickjs",
    tarball: "quickjs_2025.04.26.orig.tar.xz",
    sha256: "ec81da5b3249ed648dbc7df4a1654988910e66a118d9b71cb63534216efcfbbe",
  },
  makersTarball: "https://bellard.org/quickjs/quickjs-2025-04-26.tar.xz",
  ourFiles: ["object-size.c"],
  tools: [tool("gcc", "gcc libc6-dev"), tool("make"), ...sourceTools],
  steps: [["make", "qjs", "run-test262"]],
  objects: ".",
  programs: ["qjs", "run-test262"],
  minutes: 1,
};
