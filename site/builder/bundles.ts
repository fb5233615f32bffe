import { buildSync } from "esbuild";
import { builds } from "../../runner/builds.ts";
import { expectedFailures, readHarness, readScenarios } from "../../runner/suite.ts";
import { inputs } from "../../scripts/comparison/compared.ts";
import { nameAndVersion, rivals } from "../../scripts/comparison/comparison.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { parseTest } from "../../test262/generator/layout.ts";
import type { SuiteData, TryData } from "./data.ts";

const descriptionOf = (test: string): string => parseTest(test)!.matter.description.trim();

/** Scenarios share their includes and their files, so each distinct text is stored once. */
const packSuite = async (): Promise<Pick<SuiteData, "scenarios" | "texts" | "descriptions">> => {
  const scenarios = await readScenarios();
  const texts = [...new Set(scenarios.flatMap(({ head, text }) => [head, text]))];
  return {
    texts,
    descriptions: Object.fromEntries(scenarios.map((it) => [it.file, descriptionOf(it.text)])),
    scenarios: scenarios.map((it) => ({
      ...it,
      head: texts.indexOf(it.head),
      text: texts.indexOf(it.text),
    })),
  };
};

/** The pages' scripts by address, and the packages in them. They are classic, to load from disk. */
export const bundleScripts = async (): Promise<{
  scripts: Map<string, string>;
  packages: Set<string>;
}> => {
  const packages = new Set<string>();
  const bundle = (entry: string, define: Record<string, string> = {}): string => {
    const { outputFiles, metafile } = buildSync({
      entryPoints: [entry],
      absWorkingDir: inProject(),
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      bundle: true,
      minify: true,
      target: "es2020",
      define,
      metafile: true,
      write: false,
    });
    for (const file of Object.keys(metafile.inputs)) {
      const folder = /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file);
      if (folder) packages.add(folder[0]);
    }
    return outputFiles[0]!.text;
  };

  const polyfill = builds.portable();
  const LABELS = JSON.stringify(rivals.map(nameAndVersion));
  const tryData: TryData = {
    inputs,
    // jQuery reads window.document as it loads, and does without it.
    worker: polyfill + bundle("site/try/worker.ts", { window: "self", LABELS }),
  };
  const suiteData: SuiteData = {
    ...(await packSuite()),
    harness: readHarness(),
    expectedFailures,
    polyfill,
  };
  const scripts = new Map([
    ["assets/try.js", bundle("site/try/page.ts", { DATA: JSON.stringify(tryData) })],
    ["assets/suite.js", bundle("site/suite/page.ts", { DATA: JSON.stringify(suiteData) })],
  ]);
  return { scripts, packages };
};
