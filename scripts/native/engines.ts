/** A program that a build needs. Unless it has a `probe`, it only has to be on PATH. */
export type Tool = {
  name: string;
  /** The Debian 12 packages that have it. */
  packages: string;
  /** A command that must succeed, and the oldest version that it may print. */
  probe?: { command: string[]; oldest: string };
};

export type Engine = {
  title: string;
  /** The release that hooks.patch fits. */
  release: string;
  /** That release in a source package of Debian. */
  debian: { suite: string; package: string; tarball: string; sha256: string };
  /** The address of the makers' own tarball of it. */
  makersTarball: string;
  /** Where our file in native/ goes in the source tree. */
  codePath: string;
  tools: Tool[];
  /** The commands that build it, in the folder `objects` of the source tree. */
  commands: string[][];
  objects: string;
  env: (source: string) => Record<string, string>;
  /** What the build makes in `objects`. The first is the shell. */
  programs: string[];
  /** How long the build takes on two cores. */
  minutes: number;
};

const make = { name: "make", packages: "make" };
const unpackers = [
  { name: "tar", packages: "tar" },
  { name: "xz", packages: "xz-utils" },
];

const atLeast = (oldest: string, name: string, packages: string): Tool => ({
  name: `${name} ${oldest} or later`,
  packages,
  probe: { command: [name, "--version"], oldest },
});

/** The engines that native/ patches, each by the name of its folder and of its npm script. */
export const engines = {
  quickjs: {
    title: "QuickJS",
    release: "2025-04-26",
    debian: {
      suite: "trixie",
      package: "quickjs",
      tarball: "quickjs_2025.04.26.orig.tar.xz",
      sha256: "ec81da5b3249ed648dbc7df4a1654988910e66a118d9b71cb63534216efcfbbe",
    },
    makersTarball: "https://bellard.org/quickjs/quickjs-2025-04-26.tar.xz",
    codePath: "object-size.c",
    tools: [{ name: "gcc", packages: "gcc libc6-dev" }, make, ...unpackers],
    commands: [["make", "qjs", "run-test262"]],
    objects: ".",
    env: () => ({}),
    programs: ["qjs", "run-test262"],
    minutes: 1,
  },
  spidermonkey: {
    title: "SpiderMonkey",
    release: "128.14.0",
    debian: {
      suite: "trixie",
      package: "mozjs128",
      tarball: "mozjs128_128.14.0.orig.tar.xz",
      sha256: "41cca35149710ce45fbabc5fefcf86a01fdf833fdb783941964fca3a55fb72dd",
    },
    makersTarball:
      "https://archive.mozilla.org/pub/firefox/releases/128.14.0esr/source/firefox-128.14.0esr.source.tar.xz",
    codePath: "js/src/builtin/ObjectSize.cpp",
    tools: [
      { name: "g++", packages: "g++" },
      make,
      { name: "m4", packages: "m4" },
      { name: "pkg-config", packages: "pkgconf" },
      { name: "python3", packages: "python3" },
      { name: "llvm-objdump", packages: "llvm" },
      atLeast("1.76", "rustc", "rustc-web"),
      atLeast("1.76", "cargo", "cargo-web"),
      atLeast("0.26", "cbindgen", "cbindgen-web"),
      {
        name: "zlib's headers",
        packages: "zlib1g-dev",
        probe: { command: ["pkg-config", "--modversion", "zlib"], oldest: "1.2.3" },
      },
      ...unpackers,
    ],
    commands: [
      [
        "sh",
        "../js/src/configure",
        "--enable-optimize",
        "--with-system-zlib",
        "--without-intl-api",
        "--disable-bootstrap",
        "--disable-jemalloc",
        "--disable-tests",
        "--disable-debug-symbols",
        "--disable-shared-js",
      ],
      ["make"],
    ],
    objects: "objects",
    // Otherwise configure would download Python packages, and keep its state in the user's home.
    env: (source) => ({
      MACH_BUILD_PYTHON_NATIVE_PACKAGE_SOURCE: "none",
      MOZBUILD_STATE_PATH: `${source}/state`,
    }),
    programs: ["dist/bin/js"],
    minutes: 16,
  },
} satisfies Record<string, Engine>;

export type EngineName = keyof typeof engines;
