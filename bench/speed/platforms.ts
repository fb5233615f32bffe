import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { SupportedBrowser } from "puppeteer-core";
import { builds } from "../../runner/builds.ts";
import { openSite } from "../../scripts/lib/open-site.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import type { EngineName } from "../../native/builder/recipes.ts";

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
  today?: string;
};

/** Node gets the Node build's own modules, and the others that need it the classic script. */
export const engines: Record<string, Engine> = {
  node: {
    label: "Node",
    start: shell("race.mjs", () => `import ${nodeBuild};const report = console.log;`),
  },
  chromium: { label: "Chromium", start: browser("chrome") },
  firefox: { label: "Firefox", start: browser("firefox") },
  jsc: {
    label: "JavaScriptCore",
    start: shell("race.js", () => `${builds.portable()}const report = print;`),
  },
  "quickjs-builtin": { label: "QuickJS", start: patched, native: "quickjs" },
  "spidermonkey-builtin": {
    label: "SpiderMonkey",
    start: patched,
    native: "spidermonkey",
    today: "firefox",
  },
  "v8-builtin": { label: "V8", start: patched, native: "v8", today: "chromium" },
};
