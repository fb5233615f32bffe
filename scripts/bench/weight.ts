import { execFileSync } from "node:child_process";
import { range } from "es-toolkit";
import { bundle } from "../lib/bundle.ts";
import { inProject } from "../lib/project.ts";
import { contenders } from "./contenders.ts";
import { duration } from "./format.ts";

const loadOnce = (module: string): number => {
  const specifiers = JSON.stringify(module.match(/(?<=from ").+?(?=")/g));
  const program = `const start = performance.now();
    await Promise.all(${specifiers}.map((name) => import(name)));
    console.log(String(performance.now() - start));`;
  const args = ["--input-type=module", "-e", program];
  return Number(execFileSync(process.execPath, args, { cwd: inProject() }));
};

/** Nanoseconds to import what a module exports, in a new Node process. */
const loadTime = (module: string): number =>
  Math.min(...range(9).map(() => loadOnce(module))) * 1e6;

/** Bytes of a module, minified for the browser. */
const bundleSize = (module: string): number => Buffer.byteLength(bundle(module, { minify: true }));

/** What each package costs before its first call. */
export const weights = (): string => {
  const costs = Object.entries(contenders).flatMap(([name, { module }]) =>
    module
      ? `${name} ${duration(loadTime(module))} and ${bundleSize(module).toLocaleString("en")} B`
      : [],
  );
  return `Load time on Node, and bundle size: ${costs.join("; ")}.`;
};
