import { hashOfSources, isBuilt, recordBuild } from "./build/record.ts";
import { main } from "./lib/cli.ts";
import { writeFiles } from "./lib/files.ts";

const help = `
Usage: npm run build

Writes the package to dist/: the portable build, the Node build, the classic scripts and the lint
rule. It also writes files that git ignores: a folder with a stub package.json for each entry, and
the standard includes of test262 in test262/harness/.

It does nothing if those files are up to date. To force a build, delete dist/.
`;

await main(help, {}, async () => {
  if (isBuilt()) return;
  // Taken first, so that a source that is edited during this build causes another.
  const sources = hashOfSources();
  // Imported late: the compilers are slow to load.
  const { buildFiles } = await import("./build/package.ts");
  const files = await buildFiles();
  writeFiles(files, ["dist"]);
  recordBuild(sources, [...files.keys()]);
});
