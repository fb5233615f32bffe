import { hashOfSources, isBuilt, noteBuild } from "../lib/last-build.ts";
import { main } from "../lib/cli.ts";
import { writeFiles } from "../lib/files.ts";

const help = `
Usage: npm run build

Writes the package to dist/: the portable build, the Node build, the classic scripts and the lint
rule. It also copies the standard includes of test262 into test262/harness/, where git ignores them.

It does nothing if those files are up to date. To force a build, delete dist/.
`;

await main(help, {}, async () => {
  if (isBuilt()) return;
  // Taken first, so that a source that is edited during this build causes another.
  const sources = hashOfSources();
  // Imported late: the compilers are slow to load.
  const { buildFiles } = await import("./package.ts");
  const files = await buildFiles();
  writeFiles(files, ["dist"]);
  noteBuild(sources, [...files.keys()]);
});
