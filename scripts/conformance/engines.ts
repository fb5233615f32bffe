import fs from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import which from "which";
import { inProject, require, versionOf } from "../lib/project.ts";
import { UserError } from "../lib/user-error.ts";
import { browser } from "./hosts/browser.ts";
import { harness } from "./hosts/harness.ts";
import type { Launcher } from "./core/host.ts";
import { shell } from "./hosts/shell.ts";
import type { polyfills } from "./polyfills.ts";

export type Engine = {
  launcher: Launcher;
  /** The path of its executable, or null. */
  find: () => string | null;
  install: string;
  /** Where asking the executable does not tell. */
  version?: () => string;
  /** The forms of the polyfill to test on it. None: it has the methods built in. */
  polyfills: (keyof typeof polyfills)[];
  /** It gets a longer time limit, and runs the sweeps only when --filter picks them. */
  slow?: true;
  /** --all runs it only where it is installed. */
  optional?: true;
};

const onPath =
  (...names: string[]) =>
  (): string | null =>
    names.map((name) => which.sync(name, { nothrow: true })).find(Boolean) ?? null;

const engine262 = {
  launcher: harness("engine262"),
  install: "npm ci",
  slow: true as const,
  version: (): string => versionOf("@engine262/engine262").slice(0, "0.0.1-1234567".length),
};

const buildEngine262 = (): string => {
  const outfile = inProject("out/engine262-builtin.cjs");
  const entryPoints = [inProject("native/engine262.cts")];
  buildSync({ entryPoints, outfile, banner: { js: "#!/usr/bin/env node" } });
  fs.chmodSync(outfile, 0o755);
  return outfile;
};

export const engines: Record<string, Engine> = {
  node: {
    launcher: harness("node"),
    find: () => process.execPath,
    install: "apt-get install nodejs",
    polyfills: ["es-abstract", "intrinsics"],
  },
  bun: {
    launcher: harness("node"),
    find: onPath("bun"),
    install: "npm install --global bun",
    polyfills: ["es-abstract"],
    optional: true,
  },
  jsc: {
    launcher: harness("jsc"),
    find: onPath("jsc"),
    install: "apt-get install libjavascriptcoregtk-4.0-bin",
    polyfills: ["intrinsics"],
  },
  spidermonkey: {
    launcher: harness("jsshell"),
    find: onPath("spidermonkey", "js102"),
    install: "apt-get install libmozjs-102-dev",
    polyfills: ["intrinsics"],
  },
  engine262: {
    ...engine262,
    find: () => require.resolve("@engine262/engine262/bin/engine262.js"),
    polyfills: ["intrinsics"],
  },
  "engine262-builtin": { ...engine262, find: buildEngine262, polyfills: [] },
  chromium: {
    launcher: browser("chrome"),
    find: onPath("chromium", "chromium-browser", "google-chrome"),
    install: "apt-get install chromium",
    polyfills: ["intrinsics"],
  },
  firefox: {
    launcher: browser("firefox"),
    find: onPath("firefox", "firefox-esr"),
    install: "apt-get install firefox-esr",
    polyfills: ["intrinsics"],
  },
  hermes: {
    launcher: shell("-w"),
    find: onPath("hermes"),
    install: "npm pack hermes-engine-cli, and take the hermes for your system from the tarball",
    polyfills: ["intrinsics"],
  },
  duktape: {
    launcher: shell(),
    find: onPath("duk"),
    install: "apt-get install duktape",
    polyfills: ["ES5"],
  },
  mujs: {
    launcher: shell(),
    find: onPath("mujs"),
    install: "apt-get install mujs",
    polyfills: ["ES5"],
  },
};

/** The path of an engine's executable. */
export const locate = (name: string): string => {
  if (!Object.hasOwn(engines, name)) {
    throw new UserError(
      `No engine is named "${name}". Use ${Object.keys(engines).join(", ")}, or --host-type and --host-path.`,
    );
  }
  const { find, install } = engines[name]!;
  const command = find();
  if (!command) throw new UserError(`${name} is not on PATH. To install it: ${install}`);
  return command;
};

/** A user's own build of an engine, as one of the types that test262-harness knows. */
export const launcherOfType = (hostType: string): Launcher => {
  // eshost needs a WebDriver for a browser, and two more executables for Hermes.
  const ours = new Map([
    ["chrome", "chromium"],
    ["firefox", "firefox"],
    ["hermes", "hermes"],
  ]).get(hostType);
  if (ours) return engines[ours]!.launcher;

  const eshost = createRequire(require.resolve("test262-harness/package.json"))("eshost");
  const types = (eshost.supportedHosts as string[]).filter((type) => type !== "BrowserAgent");
  if (types.includes(hostType)) return harness(hostType);
  throw new UserError(`--host-type: "${hostType}" is not one of ${types.sort().join(", ")}.`);
};
