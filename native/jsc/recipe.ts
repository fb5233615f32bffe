import fs from "node:fs";
import { clang, clangTools } from "../builder/clang.ts";
import type { Recipe, Step } from "../builder/recipe-type.ts";
import { sourceTools, tool } from "../builder/tools.ts";

const stepsWith = (compilerFlags: string, ...settings: string[]): Step[] => [
  [
    "cmake",
    "..",
    "-GNinja",
    "-DPORT=JSCOnly",
    "-DCMAKE_BUILD_TYPE=Release",
    `-DCMAKE_CXX_FLAGS_RELEASE=${compilerFlags} -w`,
    "-DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld",
    "-DENABLE_STATIC_JSC=ON",
    "-DUSE_THIN_ARCHIVES=ON",
    "-DENABLE_API_TESTS=OFF",
    "-DENABLE_REMOTE_INSPECTOR=OFF",
    ...settings,
  ],
  ["ninja", "jsc"],
];

// Debian packages JavaScriptCore as a part of WebKitGTK, whose build files can make the shell alone.
export const jsc: Recipe = {
  title: "JavaScriptCore",
  release: "2.50.6",
  debian: {
    suite: "bookworm",
    package: "webkit2gtk",
    tarball: "webkit2gtk_2.50.6.orig.tar.xz",
    sha256: "2b281abf8894ffc6172152e5660b75eeeedbe1cc43d6783d09dc79f7c865bb42",
  },
  makersTarball: "https://webkitgtk.org/releases/webkitgtk-2.50.6.tar.xz",
  ourFiles: ["Source/JavaScriptCore/runtime/ObjectSize.cpp"],
  tools: [
    ...clangTools,
    tool("cmake"),
    tool("ninja", "ninja-build"),
    tool("ruby"),
    tool("perl"),
    tool("python3"),
    tool("gperf"),
    tool("unifdef"),
    {
      name: "ICU's headers",
      packages: "libicu-dev pkgconf",
      probe: { command: ["pkg-config", "--modversion", "icu-uc"], oldest: "70.1" },
    },
    ...sourceTools,
  ],
  // Nearly every file spends most of its time on these headers, so they are precompiled, which WebKit
  // does only on Windows. The files left out configure ICU, or specialise a template, too late for it.
  prepare: (source) => {
    const folder = `${source}/Source/JavaScriptCore`;
    fs.appendFileSync(
      `${folder}/JavaScriptCorePrefix.h`,
      '#ifdef __cplusplus\n#include "config.h"\n#include "JSCInlines.h"\n#endif\n',
    );
    fs.appendFileSync(
      `${folder}/CMakeLists.txt`,
      `set_target_properties(JavaScriptCore PROPERTIES DISABLE_PRECOMPILE_HEADERS OFF)
file(GLOB ICU_USERS runtime/Intl*.cpp runtime/JSDateMath.cpp)
set(JSSTRING \${JavaScriptCore_DERIVED_SOURCES_DIR}/unified-sources/UnifiedSource-f2e18ffc-27.cpp)
set_source_files_properties(\${ICU_USERS} \${JSSTRING} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)\n`,
    );
  },
  steps: stepsWith("-O2 -DNDEBUG"),
  // Without NDEBUG, WebKit turns on its assertions. Most of the build is JavaScriptCore itself, so
  // only the libraries below it are optimised. Its C files keep NDEBUG, and then refuse -O0.
  checkingSteps: stepsWith(
    "-O1",
    "-DJavaScriptCore_COMPILE_OPTIONS=$<$<COMPILE_LANGUAGE:CXX>:-O0>",
  ),
  objects: "build",
  env: () => clang,
  programs: ["bin/jsc"],
  minutes: 25,
  keepsTree: true,
};
