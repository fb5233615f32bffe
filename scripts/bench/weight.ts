import { execFileSync } from "node:child_process";
import { range } from "es-toolkit";
import { bundle } from "../lib/bundle.ts";
import { inProject } from "../lib/project.ts";

const loadOnce = (module: string): number => {
  const specifiers = JSON.stringify(module.match(/(?<=from ").+?(?=")/g));
  const program = `const start = performance.now();
    await Promise.all(${specifiers}.map((name) => import(name)));
    console.log(String(performance.now() - start));`;
  const args = ["--input-type=module", "-e", program];
  return Number(execFileSync(process.execPath, args, { cwd: inProject() }));
};

/** Nanoseconds to import what a module exports, in a new Node process. */
export const loadTime = (module: string): number =>
  Math.min(...range(9).map(() => loadOnce(module))) * 1e6;

/** Bytes of a module, minified for the browser. */
export const bundleSize = (module: string): number =>
  Buffer.byteLength(bundle(module, { minify: true }));
