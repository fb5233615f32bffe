import fs from "node:fs";
import { inProject } from "../../scripts/lib/project.ts";
import { layout, link } from "./layout.ts";
import { addressOf, hrefFrom, listingOf } from "./paths.ts";

const wrongOnes = ["fast-paths", "histories", "implementations", "storage"];

/** Each file that the site once listed, and the source whose page now stands for it. */
const moved: Record<string, string> = {
  "native/README.md": "native/README.md",
  "native/engine262.cts": "native/engine262/object-size.cts",
  "scripts/conformance/engine262-builtin.cts": "native/engine262/object-size.cts",
  "scripts/conformance/core/features.ts": "runner/core/features.ts",
  "scripts/conformance/features.ts": "runner/core/features.ts",
  "scripts/conformance/templates.ts": "runner/templates.ts",
  "src/shortcuts": "src",
  "src/shortcuts/node.ts": "src/node/shortcuts.ts",
  "src/shortcuts/portable.ts": "src/portable/shortcuts.ts",
  "src/shortcuts/proxy.ts": "src/node/proxy.ts",
  ...Object.fromEntries(
    wrongOnes.map((it) => [`test/support/wrong-${it}.js`, `test/test262/support/wrong-${it}.js`]),
  ),
};

/** Sources that keep their page even if nothing links to them. A folder stands for its files too. */
export const released = [
  ".github/workflows/pages.yml",
  "CONTRIBUTING.md",
  "LICENSE",
  "bench/programs/jobs",
  "eslint/realms.ts",
  "native",
  "test/docs/imports.test.js",
  "test/package/jobs",
  "test/package/toolchains.js",
  "test/polyfill/properties.test.js",
  "test262/expected-failures.yml",
  "test262/harness",
  "test262/templates/kinds",
  "test262/test",
  ...fs.readdirSync(inProject("docs")).map((name) => `docs/${name}`),
  ...Object.values(moved),
].filter((source) => fs.existsSync(inProject(source)));

const redirect = (address: string, target: string): [string, string] => {
  const head = `<meta http-equiv="refresh" content="0; url=${hrefFrom(address, target)}">`;
  const main = `<h1>Moved</h1>\n<p>This file has ${link(address, target, "a new address")}.</p>`;
  return [address, layout({ address, title: "Moved", head, main })];
};

/** Pages that keep old links working. A static host cannot redirect, so each page does. */
export const redirectsTo = (addresses: Iterable<string>): [string, string][] => [
  ...Object.entries(moved).map(([from, to]) => redirect(listingOf(from), addressOf(to))),
  ...[...addresses]
    .filter((address) => /\/test\/staging\/.+\.js\.html$/.test(address))
    .map((address) => redirect(address.replace("/staging/", "/"), address)),
];
