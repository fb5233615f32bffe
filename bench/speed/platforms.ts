import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { partition } from "es-toolkit";
import type { SupportedBrowser } from "puppeteer-core";
import { builds } from "../../runner/builds.ts";
import { engines, locate, versionOfEngine } from "../../runner/engines.ts";
import { openSite } from "../../scripts/lib/open-site.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { recipes, type EngineName } from "../../native/builder/recipes.ts";

/** `run` gives a program a heap of its own, with the methods. It returns what that passed to `report`. */
type Host = { run: (program: string) => Promise<string>; close?: () => Promise<unknown> };

const shell = ([command, ...flags]: string[], name: string, prelude: string): Host => ({
  run: async (program) => {
    const file = path.join(makeScratch(), name);
    fs.writeFileSync(file, prelude + program);
    return execFileSync(command!, [...flags, file], { encoding: "utf8" });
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

/** What turns off the optimising compilers. The interpreter and the baseline compiler stay on. */
const coldFlags: Record<EngineName, string[]> = {
  quickjs: [],
  spidermonkey: ["--no-ion"],
  v8: ["--no-turbofan", "--no-maglev"],
  jsc: ["--useDFGJIT=0"],
};
const coldSettings = {
  chrome: { args: [`--js-flags=${coldFlags.v8.join(" ")}`] },
  firefox: { prefs: { "javascript.options.ion": false } },
};

const browser = async (kind: SupportedBrowser, command: string, isCold: boolean): Promise<Host> => {
  const files = new Map([["/", "<!doctype html>"]]);
  const { page, close } = await openSite(kind, command, {
    files,
    headers,
    ...(isCold && coldSettings[kind]),
  });
  const prelude = `${builds.portable()}const report = postMessage;`;
  return { run: (program) => page.evaluate(inWorker(prelude + program)) as Promise<string>, close };
};

const nodeBuild = JSON.stringify(pathToFileURL(inProject("dist/node/auto.js")));

/** Node gets the Node build's own modules, and the others that need it the classic script. */
export const start = async (engine: string, isCold: boolean): Promise<Host> => {
  const { timedAs, patch } = engines[engine]!;
  const command = locate(engine);
  if (timedAs === "chrome" || timedAs === "firefox") return browser(timedAs, command, isCold);
  const line = [command, ...(isCold && patch ? coldFlags[patch] : [])];
  return timedAs === "node"
    ? shell(line, "race.mjs", `import ${nodeBuild};const report = console.log;`)
    : shell(line, "race.js", `${patch ? "" : builds.portable()}const report = print;`);
};

/** The names of the engines that the benchmark times, with the built-ins and with the polyfill. */
export const [patched, polyfilled] = partition(
  Object.keys(engines).filter((name) => engines[name]!.timedAs),
  (name) => engines[name]!.patch !== undefined,
);

/** The browser that has a current release of a patched engine. */
export const browserOf = (engine: string): string | undefined => {
  const { patch } = engines[engine]!;
  return patch && recipes[patch].browser;
};

/** Whether an engine gets the build of the polyfill that remembers a key of a large object. */
export const remembersKeys = (engine: string): boolean => engines[engine]!.builds[0] === "node";

export const titleOf = (engine: string): string => engines[engine]!.title;

/** Throws if the engine is not installed. */
export const titleAndVersion = (engine: string): string =>
  `${titleOf(engine)} ${versionOfEngine(engine)}`;
