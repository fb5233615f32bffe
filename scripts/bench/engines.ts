import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { SupportedBrowser } from "puppeteer-core";
import { polyfills } from "../conformance/polyfills.ts";
import { openSite } from "../lib/browser.ts";
import { inProject } from "../lib/project.ts";
import { makeScratch } from "../lib/scratch.ts";

/** Runs a program in a new process, with the package installed. Returns what it passed to `report`. */
type Runner = (command: string, program: string) => Promise<string>;

const asFile = (command: string, name: string, source: string): string => {
  const file = path.join(makeScratch(), name);
  fs.writeFileSync(file, source);
  return execFileSync(command, [file], { encoding: "utf8" });
};

// Only a cross-origin isolated page has a fine clock.
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

// In a worker, which no browser stops for running long.
const inWorker = `new Promise((resolve, reject) => Object.assign(new Worker("/race.js"), {
  onmessage: ({ data }) => resolve(data),
  onerror: ({ message }) => reject(new Error(message)),
}))`;

const browser =
  (kind: SupportedBrowser): Runner =>
  async (command, program) => {
    const files = new Map([
      ["/", "<!doctype html>"],
      ["/race.js", `${polyfills.intrinsics()}const report = postMessage;${program}`],
    ]);
    const { page, close } = await openSite(kind, command, { files, headers });
    return (page.evaluate(inWorker) as Promise<string>).finally(close);
  };

/** The engine that has the methods built in. */
export const builtIn = "quickjs-builtin";

/** Node gets the Node build's own modules, and the others that need it the classic script. */
export const engines: Record<string, { label: string; run: Runner }> = {
  node: {
    label: "Node",
    run: async (command, program) => {
      const auto = JSON.stringify(pathToFileURL(inProject("dist/node/auto.js")));
      return asFile(command, "race.mjs", `import ${auto};const report = console.log;${program}`);
    },
  },
  chromium: { label: "Chromium", run: browser("chrome") },
  firefox: { label: "Firefox", run: browser("firefox") },
  jsc: {
    label: "JavaScriptCore",
    run: async (command, program) =>
      asFile(command, "race.js", `${polyfills.intrinsics()}const report = print;${program}`),
  },
  [builtIn]: {
    label: "QuickJS",
    run: async (command, program) => asFile(command, "race.js", `const report = print;${program}`),
  },
};
