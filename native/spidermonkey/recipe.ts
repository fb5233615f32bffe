import { clang, clangTools } from "../builder/clang.ts";
import type { Recipe } from "../builder/recipe-type.ts";
import { atLeast, sourceTools, tool } from "../builder/tools.ts";

const configure = [
  "sh",
  "../js/src/configure",
  "--with-system-zlib",
  "--without-intl-api",
  "--disable-bootstrap",
  "--disable-jemalloc",
  "--disable-tests",
  "--disable-shared-js",
];

export const spidermonkey: Recipe = {
  title: "SpiderMonkey",
  release: "128.14.0",
  browser: "firefox",
  debian: {
    suite: "trixie",
    package: "mozjs128",
    tarball: "mozjs128_128.14.0.orig.tar.xz",
    sha256: "41cca35149710ce45fbabc5fefcf86a01fdf833fdb783941964fca3a55fb72dd",
  },
  makersTarball:
    "https://archive.mozilla.org/pub/firefox/releases/128.14.0esr/source/firefox-128.14.0esr.source.tar.xz",
  ourFiles: [
    "js/src/builtin/ObjectSize.cpp",
    "js/src/vm/DenseElementCount.cpp",
    "js/src/vm/DenseElementCount.h",
  ],
  tools: [
    ...clangTools,
    tool("make"),
    tool("m4"),
    tool("pkg-config", "pkgconf"),
    tool("python3"),
    tool("llvm-objdump", "llvm"),
    atLeast("1.76", "rustc", "rustc-web"),
    atLeast("1.76", "cargo", "cargo-web"),
    atLeast("0.26", "cbindgen", "cbindgen-web"),
    {
      name: "zlib's headers",
      packages: "zlib1g-dev",
      probe: { command: ["pkg-config", "--modversion", "zlib"], oldest: "1.2.3" },
    },
    ...sourceTools,
  ],
  steps: [[...configure, "--enable-optimize", "--disable-debug-symbols"], ["make"]],
  // A debug build insists on symbols, which -g0 leaves out all the same.
  checkingSteps: [[...configure, "--enable-debug", "--enable-optimize=-O1 -g0"], ["make"]],
  objects: "objects",
  // Otherwise configure would download Python packages, and keep its state in the user's home.
  env: (source) => ({
    ...clang,
    MACH_BUILD_PYTHON_NATIVE_PACKAGE_SOURCE: "none",
    MOZBUILD_STATE_PATH: `${source}/state`,
  }),
  programs: ["dist/bin/js"],
  minutes: 16,
  keepsTree: true,
};
