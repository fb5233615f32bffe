// The compiler of the three large engines. Our precompiled headers need some version of clang.
import { tool, type Tool } from "./tools.ts";

export const clang = {
  CC: process.env["CC"] || "clang-16",
  CXX: process.env["CXX"] || "clang++-16",
};

export const clangTools: Tool[] = [
  tool(clang.CXX, "clang-16"),
  {
    name: `an lld for ${clang.CXX}`,
    packages: "lld-16",
    probe: { command: [clang.CXX, "-fuse-ld=lld", "-Wl,--version"], oldest: "16.0" },
  },
];
