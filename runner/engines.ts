import os from "node:os";
import path from "node:path";
import which from "which";
import { require, versionOf } from "../scripts/lib/project.ts";
import { UserError } from "../scripts/lib/user-error.ts";
import { builtProgram } from "../native/builder/cache.ts";
import { recipes, type EngineName } from "../native/builder/recipes.ts";
import { browser } from "./hosts/browser.ts";
import { engine262Host } from "./hosts/engine262.ts";
import { harness } from "./hosts/harness.ts";
import type { Launcher } from "./core/host.ts";
import { node } from "./hosts/node.ts";
import { shell } from "./hosts/shell.ts";
import type { Build } from "./core/subject.ts";
import { versionOfCommand } from "./version.ts";

export type Engine = {
  /** Its name in prose and in the benchmark's tables. */
  title: string;
  launcher: Launcher;
  /** The path of its executable, or null. */
  find: () => string | null;
  /** The command that installs it. */
  install: string;
  /** Where asking the executable does not tell. */
  version?: () => string;
  /** The builds of the polyfill to test on it. None: it has the methods built in. */
  builds: Build[];
  /** For an engine that we patch: its folder in native/. */
  patch?: EngineName;
  /** How the benchmark starts it, if it times it. */
  timedAs?: "node" | "shell" | "chrome" | "firefox";
  /** It gets a longer time limit, and runs the long tests only when --filter picks them. */
  slow?: true;
  /** --all runs it only where it is found. */
  optional?: true;
  /** --all runs it only if --engine names it too. */
  onRequest?: true;
};

const onPath =
  (...names: string[]) =>
  (): string | null =>
    names.map((name) => which.sync(name, { nothrow: true })).find(Boolean) ?? null;

/** Its package puts nothing on PATH. */
const js128OfDebian13 = `/usr/lib/${os.machine()}-linux-gnu/mozjs-128/js128`;

const patched = (patch: EngineName, launcher: Launcher): Engine => ({
  title: recipes[patch].title,
  launcher,
  find: () => builtProgram(patch, path.basename(recipes[patch].programs[0]!)),
  install: `npm run ${patch}`,
  builds: [],
  patch,
  timedAs: "shell",
  optional: true,
});

const engine262 = {
  title: "engine262",
  find: (): string => require.resolve("@engine262/engine262/bin/engine262.js"),
  install: "npm ci",
  slow: true as const,
  version: (): string => versionOf("@engine262/engine262").slice(0, "0.0.1-1234567".length),
};

export const engines: Record<string, Engine> = {
  node: {
    title: "Node",
    launcher: node,
    find: () => process.execPath,
    install: "apt-get install nodejs",
    builds: ["node", "portable"],
    timedAs: "node",
  },
  bun: {
    title: "Bun",
    launcher: node,
    find: onPath("bun"),
    install: "npm install --global bun",
    builds: ["node"],
    optional: true,
  },
  jsc: {
    title: "JavaScriptCore",
    launcher: harness("jsc"),
    find: onPath("jsc"),
    install: "apt-get install libjavascriptcoregtk-4.0-bin",
    builds: ["portable"],
    timedAs: "shell",
  },
  spidermonkey: {
    title: "SpiderMonkey",
    launcher: harness("jsshell"),
    find: onPath("spidermonkey", "js140", "js128", "js115", "js102", js128OfDebian13),
    install: "apt-get install libmozjs-128-dev, or on Debian 12 libmozjs-102-dev",
    builds: ["portable"],
  },
  engine262: {
    ...engine262,
    launcher: () => engine262Host(),
    onRequest: true,
    builds: ["portable"],
  },
  "engine262-builtin": {
    ...engine262,
    launcher: () => engine262Host("native/engine262/object-size.cts"),
    builds: [],
  },
  // Only run-test262 has the $262 object that tests use. It is built beside qjs.
  "quickjs-builtin": patched("quickjs", (_, args, includes) =>
    harness("qjs")(builtProgram("quickjs", "run-test262")!, args, includes),
  ),
  "spidermonkey-builtin": patched("spidermonkey", harness("jsshell")),
  "v8-builtin": patched("v8", harness("d8")),
  "jsc-builtin": patched("jsc", harness("jsc")),
  chromium: {
    title: "Chromium",
    launcher: browser("chrome"),
    // On GitHub's Ubuntu image, which has both, only google-chrome has a usable sandbox.
    find: onPath("google-chrome", "chromium", "chromium-browser"),
    install: "apt-get install chromium",
    builds: ["portable"],
    timedAs: "chrome",
  },
  firefox: {
    title: "Firefox",
    launcher: browser("firefox"),
    find: onPath("firefox", "firefox-esr"),
    install: "apt-get install firefox-esr",
    builds: ["portable"],
    timedAs: "firefox",
  },
  hermes: {
    title: "Hermes",
    launcher: shell("-w"),
    find: onPath("hermes"),
    install: "npm pack hermes-engine-cli, and take the hermes for your system from the tarball",
    builds: ["portable"],
  },
  duktape: {
    title: "Duktape",
    launcher: shell(),
    find: onPath("duk"),
    install: "apt-get install duktape",
    builds: ["es5"],
  },
  mujs: {
    title: "MuJS",
    launcher: shell(),
    find: onPath("mujs"),
    install: "apt-get install mujs",
    builds: ["es5"],
  },
};

/** What to tell a user when an engine's `find` gives null. */
export const whyAbsent = (name: string): string => {
  const { install, builds } = engines[name]!;
  return builds.length === 0
    ? `${name} is not built yet. To build it: ${install}`
    : `${name} is not on PATH. To install it: ${install}`;
};

/** The path of an engine's executable. */
export const locate = (name: string): string => {
  if (!Object.hasOwn(engines, name)) {
    throw new UserError(
      `No engine is named "${name}". Use ${Object.keys(engines).join(", ")}, or --host-type and --host-path.`,
    );
  }
  const command = engines[name]!.find();
  if (!command) throw new UserError(whyAbsent(name));
  return command;
};

/** The version of a listed engine. */
export const versionOfEngine = (name: string): string => {
  const { version, patch } = engines[name]!;
  return patch ? recipes[patch].release : (version?.() ?? versionOfCommand(locate(name)));
};

// eshost would need a WebDriver for a browser, and two more executables for Hermes. Of its other
// types, edge, safari and remote take no executable, and nashorn cannot parse eshost's own code.
const launchers: Record<string, Launcher> = {
  chrome: browser("chrome"),
  firefox: browser("firefox"),
  hermes: engines["hermes"]!.launcher,
  node,
  shell: shell(),
  ...Object.fromEntries(
    "chakra d8 engine262 graaljs jsc jsshell libjs qjs xs"
      .split(" ")
      .map((type) => [type, harness(type)]),
  ),
};

/** The values of --host-type. */
export const hostTypes = Object.keys(launchers).sort();

/** How to run a user's own build of an engine. */
export const launcherOfType = (type: string): Launcher => {
  if (hostTypes.includes(type)) return launchers[type]!;
  throw new UserError(`--host-type: "${type}" is not one of ${hostTypes.join(", ")}.`);
};
