import type { Files } from "../lib/files.ts";
import { inProject, require } from "../lib/project.ts";

type Formats = { import: string; require: string };
type Target = string | Formats | { default: Formats };

const formatsOf = (target: Target): Partial<Formats> & { require: string } => {
  if (typeof target === "string") return { require: target };
  return "default" in target ? target.default : target;
};

/** A folder with a package.json for each entry, for resolvers that do not read `exports`. */
export const stubs = (): Files => {
  const files: Files = new Map();
  const exported: Record<string, Target> = require(inProject("package.json")).exports;
  for (const [entry, target] of Object.entries(exported)) {
    if (entry === "." || entry === "./package.json") continue;
    const formats = formatsOf(target);
    const main = `.${formats.require}`;
    const stub = {
      // The stub of "./polyfill" lands among source files, which must stay ES modules.
      type: "module",
      main,
      module: formats.import && `.${formats.import}`,
      types: main.replace(/(c?)js$/, "d.$1ts"),
    };
    files.set(`${entry.slice("./".length)}/package.json`, `${JSON.stringify(stub, null, 2)}\n`);
  }
  return files;
};
