import fs from "node:fs";
import path from "node:path";

const objects = [
  "api/api-inl.h",
  "execution/isolate-inl.h",
  "heap/factory-inl.h",
  "heap/heap-inl.h",
  "objects/objects-inl.h",
];
const compiler = [...objects, "compiler/js-graph.h", "compiler/js-heap-broker.h"];

/** The headers that most files of each large target include, and that take most of their time. */
const commonHeaders = {
  v8_base_without_compiler: objects,
  v8_compiler: compiler,
  v8_turboshaft: compiler,
  v8_initializers: [...objects, "builtins/builtins-utils-gen.h", "codegen/code-stub-assembler.h"],
};

/** Adds precompiled headers to the ninja files in a folder. gyp cannot do that on Linux. */
export const precompileHeaders = (folder: string): void => {
  for (const [target, headers] of Object.entries(commonHeaders)) {
    const header = path.join(folder, `${target}.h`);
    if (!fs.existsSync(header)) {
      fs.writeFileSync(header, headers.map((it) => `#include "src/${it}"\n`).join(""));
    }

    const file = path.join(folder, `obj/tools/v8_gypfiles/${target}.ninja`);
    const rules = fs.readFileSync(file, "utf8").replace(/\$\n +/g, "");
    const generatedHeaders = /: cxx \S+ (\|\| .*)/.exec(rules)![1];
    // clang rejects a precompiled header once a system header changes, so ninja tracks those too.
    fs.writeFileSync(
      file,
      `${rules.replace(/: cxx \S+/g, `$& | ${target}.pch`)}
cflags_pch_cc = -include-pch ${target}.pch
build ${target}.pch: cxx ${target}.h ${generatedHeaders}
  cflags_pch_cc = -x c++-header -fpch-instantiate-templates -Xclang -sys-header-deps
`,
    );
  }
};
