import { execFileSync } from "node:child_process";
import { range } from "es-toolkit";
import { bundle } from "../../scripts/lib/bundle.ts";
import { inProject, versionOf } from "../../scripts/lib/project.ts";
import { contenders, ours } from "./contenders.ts";

const loadOnce = (module: string): number => {
  const specifiers = JSON.stringify(module.match(/(?<=(from|import) ").+?(?=")/g));
  const program = `const start = performance.now();
    await Promise.all(${specifiers}.map((name) => import(name)));
    console.log(String(performance.now() - start));`;
  const args = ["--input-type=module", "-e", program];
  return Number(execFileSync(process.execPath, args, { cwd: inProject() }));
};

/** Nanoseconds to import what a module exports, in the quickest of three new Node processes. */
const loadTime = (module: string): number =>
  Math.round(Math.min(...range(3).map(() => loadOnce(module))) * 1e6);

const bundleSize = (module: string, platform: "browser" | "node"): number =>
  Buffer.byteLength(bundle(module, { platform, minify: true }));

/** Bytes of a minified bundle for each platform, and each run's nanoseconds to load on Node. */
export type Weight = { name: string; browser: number; node: number; load: number[] };

export const auto = `${ours}/auto`;

/** What each package costs before its first call. */
export const weights = (runs: number): Weight[] =>
  [
    { name: ours, module: contenders[ours]!.module! },
    { name: auto, module: `import "${auto}";` },
    ...Object.entries(contenders).flatMap(([name, { module }]) =>
      module && name !== ours ? { name: `${name} ${versionOf(name)}`, module } : [],
    ),
  ].map(({ name, module }) => ({
    name,
    browser: bundleSize(module, "browser"),
    node: bundleSize(module, "node"),
    load: range(runs).map(() => loadTime(module)),
  }));
