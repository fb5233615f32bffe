import { execFileSync } from "node:child_process";
import { range } from "es-toolkit";
import { bundle } from "../../scripts/lib/bundle.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { contenders } from "./contenders.ts";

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

const bundleSize = (module: string, platform: "browser" | "node"): number =>
  Buffer.byteLength(bundle(module, { platform, minify: true }));

/** Bytes of a minified bundle for each platform, and nanoseconds to load on Node. */
export type Weight = { name: string; browser: number; node: number; load: number };

/** What each package costs before its first call. */
export const weights = (): Weight[] =>
  Object.entries(contenders).flatMap(([name, { module }]) =>
    module
      ? {
          name,
          browser: bundleSize(module, "browser"),
          node: bundleSize(module, "node"),
          load: loadTime(module),
        }
      : [],
  );
