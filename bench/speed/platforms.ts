import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { SupportedBrowser } from "puppeteer-core";
import { builds } from "../../runner/builds.ts";
import { locate } from "../../runner/engines.ts";
import { versionOfCommand } from "../../runner/version.ts";
import { openSite } from "../../scripts/lib/open-site.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { recipes, type EngineName } from "../../native/builder/recipes.ts";

/** `run` gives a program a heap of its own, with the methods. It returns what that passed to `report`. */
type Host = { run: (program: string) => Promise<string>; close?: () => Promise<unknown> };
type Start = (command: string) => Promise<Host>;

const shell =
  (name: string, prelude: () => string): Start =>
  async (command) => ({
    run: async (program) => {
      const file = path.join(makeScratch(), name);
      fs.writeFileSync(file, prelude() + program);
      return execFileSync(command, [file], { encoding: "utf8" });
    },
  });

// Only a cross-origin isolated page has a fine clock.
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

// A worker has its own heap and compiled code, and no browser stops it for running long.
const inWorker = (source: string): string => `new Promise((resolve, reject) => {
  const worker = new Worker(URL.createObjectURL(new Blob([${JSON.stringify(source)}])));
  worker.onmessage = ({ data }) => (worker.terminate(), resolve(data));
  worker.onerror = ({ message }) => reject(new Error(message));
})`;

const browser =
  (kind: SupportedBrowser): Start =>
  async (command) => {
    const files = new Map([["/", "<!doctype html>"]]);
    const { page, close } = await openSite(kind, command, { files, headers });
    const prelude = `${builds.portable()}const report = postMessage;`;
    return {
      run: (program) => page.evaluate(inWorker(prelude + program)) as Promise<string>,
      close,
    };
  };

const nodeBuild = JSON.stringify(pathToFileURL(inProject("dist/node/auto.js")));
const patched = shell("race.js", () => "const report = print;");

type Engine = {
  label: string;
  start: Start;
  /** For an engine that has the methods built in: the folder of its patch in native/. */
  native?: EngineName;
  /** The browser that has a current release of that engine. */
  today?: string | undefined;
  /** It gets the build of the polyfill that remembers a key of a large object. */
  remembersKeys?: true;
};

/** Node gets the Node build's own modules, and the others that need it the classic script. */
export const engines: Record<string, Engine> = {
  node: {
    label: "Node",
    start: shell("race.mjs", () => `import ${nodeBuild};const report = console.log;`),
    remembersKeys: true,
  },
  chromium: { label: "Chromium", start: browser("chrome") },
  firefox: { label: "Firefox", start: browser("firefox") },
  jsc: {
    label: "JavaScriptCore",
    start: shell("race.js", () => `${builds.portable()}const report = print;`),
  },
  ...Object.fromEntries(
    Object.entries(recipes).map(([name, { title, browser: today }]) => [
      `${name}-builtin`,
      { label: title, start: patched, native: name as EngineName, today },
    ]),
  ),
};

export const builtIn = Object.keys(engines).filter((name) => engines[name]!.native);
export const polyfilled = Object.keys(engines).filter((name) => !engines[name]!.native);

/** An engine's name and version. Throws if it is not installed. */
export const titleOf = (engine: string): string => {
  const { label, native } = engines[engine]!;
  const command = locate(engine);
  return `${label} ${native ? recipes[native].release : versionOfCommand(command)}`;
};
