import path from "node:path";
import { exitOnSignals, main } from "../../scripts/lib/cli.ts";
import { typedPath } from "../../scripts/lib/project.ts";
import { build } from "./build.ts";
import { recipes, type EngineName } from "./recipes.ts";
import { patch } from "./patch.ts";
import { addTarball } from "./tarball.ts";

// package.json has a script for each engine, which puts its name before the user's flags.
const engine = process.argv.splice(2, 1)[0] as EngineName;
const { title, release, debian, makersTarball, tools, programs, minutes, keepsTree } =
  recipes[engine];
const shell = path.basename(programs[0]!);
const help = `
Usage: npm run ${engine} -- [options]

Builds ${title} ${release} with Object.size and Object.isEmpty as built-ins, and prints the path of
its shell, ${shell}. That takes about ${minutes} min on two cores. apt downloads the source from this
machine's Debian mirror, and needs no root. The build needs these Debian 12 packages:
${tools.map(({ packages }) => packages).join(" ")}

The source and the build are kept in object-size/${engine}, below $XDG_CACHE_HOME or else ~/.cache.
A change in native/${engine} leads to a new build. The folder is safe to delete.

  --source FILE  Use this tarball instead of apt: Debian's ${debian.tarball}, or
                 ${makersTarball}
`;

exitOnSignals(
  `The build was interrupted. Run npm run ${engine} to ${keepsTree ? "go on with it" : "start it again"}.`,
);

await main(help, { source: { type: "string" } }, async ({ source }) => {
  if (source !== undefined) await addTarball(engine, typedPath(source));
  console.log(path.join(await build(engine, patch(engine)), shell));
});
