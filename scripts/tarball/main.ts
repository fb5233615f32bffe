import { buildPackage } from "../lib/build-package.ts";
import { main } from "../lib/cli.ts";
import { replaceFile } from "../lib/files.ts";
import { inProject } from "../lib/project.ts";
import { packTarball, tarballName } from "./pack.ts";

const help = `
Usage: npm run tarball

Builds the package and writes ${tarballName}, the tarball that the site offers. Unlike
npm pack, it works with ignore-scripts=true, and leaves out the scripts that npm would warn about.
`;

await main(help, {}, () => {
  buildPackage();
  replaceFile(inProject(tarballName), packTarball());
  console.log(`Wrote ${tarballName}.`);
});
