import os from "node:os";
import path from "node:path";
import { main } from "./lib/cli.ts";
import { typedPath } from "./lib/project.ts";
import { build } from "./quickjs/build.ts";
import { patch } from "./quickjs/patch.ts";
import { release } from "./quickjs/release.ts";
import { addTarball } from "./quickjs/source.ts";

const help = `
Usage: npm run quickjs -- [options]

Builds QuickJS with Object.size and Object.isEmpty as built-ins, and prints the path of qjs. It needs
gcc, make, tar and xz. apt downloads the source from this machine's Debian mirror, and needs no root.

The source and the build are kept in object-size/quickjs, below $XDG_CACHE_HOME or else ~/.cache.
A change in native/quickjs leads to a new build. The folder is safe to delete.

  --source FILE  Use this copy of ${release.tarball} instead of apt
`;

// Exiting stops the compiler and removes the scratch folders, which a fatal signal would not.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => {
    console.error("The build was interrupted. Run npm run quickjs to start it again.");
    process.exit(128 + os.constants.signals[signal]);
  });
}

await main(help, { source: { type: "string" } }, async ({ source }) => {
  if (source !== undefined) addTarball(typedPath(source));
  console.log(path.join(await build(patch()), "qjs"));
});
